#include "core/edit/constraint_edits.h"
#include "core/edit/stage_edits.h"
#include "core/edit/task_edits.h"
#include "core/io/json/instance_json.h"
#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/shop_floor.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/document/solve_session.h"
#include "ui/document/workbench.h"
#include "ui/editor/changeover_table_model.h"
#include "ui/editor/family_machine_model.h"
#include "ui/editor/job_table_model.h"
#include "ui/editor/machine_table_model.h"
#include "ui/editor/machine_time_model.h"
#include "ui/editor/stage_table_model.h"
#include "ui/editor/task_family_model.h"
#include "ui/editor/wait_table_model.h"

namespace cdads::testing {
namespace {

/// Edits a plan through the tables' models and the workbench, at random and not always sensibly.
class RandomPlanner {
public:
    explicit RandomPlanner(std::uint64_t seed) : random_(seed) {
        const Instance plain = randomShop(random_, {6, 3, 3, 9});
        document.open(withShopRules(plain.data(), random_), {});
    }

    /// False if it was refused.
    bool act() {
        const StageId stage = upTo(document.instance()->stageCount());
        for (ui::StageRuleModel* model : std::initializer_list<ui::StageRuleModel*>{
                 &machines_, &times_, &ticks_, &changeovers_, &families_, &waits_}) {
            model->setStage(stage);
        }
        try {
            const int choice = upTo(10);
            return choice < 7 ? editATable() : (choice < 8 ? editARule(stage) : editTheSchedule());
        } catch (const InputError&) {
            return false;
        }
    }

    ui::PlanDocument document;
    ui::SolveSession session{document};
    ui::Workbench workbench{document, session};

private:
    int upTo(std::int64_t count) { return random_.between(0, static_cast<int>(count) - 1); }

    bool editATable() {
        const QList<std::pair<ui::PlanTableModel*, QStringList>> tables{
            {&jobs_, {"", "3", "7.5", "4 x2"}},
            {&stages_, {"1", "2", "4"}},
            {&machines_, {"50", "70", "100", "300"}},
            {&times_, {"", "x", "2", "11.25"}},
            {&ticks_, {"", "x"}},
            {&changeovers_, {"", "0", "2", "6"}},
            {&families_, {"", "-", "Red", "White"}},
            {&waits_, {"", "1", "8"}}};
        const auto& [model, texts] = tables[upTo(tables.size())];
        if (model->itemCount() == 0) {
            return false;
        }
        const int row = upTo(model->itemCount());
        switch (upTo(12)) {
        case 0:
            return model->insertItem(row);
        case 1:
            return model->removeItems({row});
        case 2:
            return model->swapItems(row, upTo(model->itemCount()));
        default:
            const QModelIndex cell = model->index(upTo(model->rowCount()), upTo(model->columnCount()));
            return model->setData(cell, texts[upTo(texts.size())], Qt::EditRole);
        }
    }

    bool editARule(StageId stage) {
        document.edit("Rule", [&](InstanceData& data) {
            const int choice = upTo(3);
            if (choice == 0) {
                setUsualChangeover(data.stages[stage], Decimal(upTo(5)));
            } else if (choice == 1) {
                setAllWaits(data, stage, Decimal(upTo(5)));
            } else {
                setStageShifts(data, stage, data.stages[upTo(std::ssize(data.stages))].shifts);
            }
        });
        return true;
    }

    bool editTheSchedule() {
        const ui::Solution* shown = workbench.solution();
        if (shown == nullptr || shown->schedule().tasks().empty()) {
            return false;
        }
        const std::shared_ptr<const Instance> plan = shown->instance;
        ScheduledTask task = shown->schedule().tasks()[upTo(std::ssize(shown->schedule().tasks()))];
        const Time later = task.start + plan->scale().toTicks(Decimal(1 + upTo(9)));
        const int size = plan->task(task.job, task.stage).size;
        switch (upTo(6)) {
        case 0:
            workbench.pin({{task.job, task.stage}}, upTo(2) == 0);
            break;
        case 1:
            workbench.unpin({{task.job, task.stage}});
            break;
        case 2:
            workbench.setNow(plan->scale().toDecimal(task.start / 2));
            break;
        case 3:
            workbench.edit("Downtime", [&](InstanceData& data) {
                addDowntime(data, plan->scale(), {task.stage, task.start, later, task.processors.front()});
            });
            break;
        default:
            task.start = upTo(2) == 0 ? later : task.start / 2;
            task.processors = {{upTo(plan->processors(task.stage) - size + 1), size}};
            workbench.move(task, plan->scale());
        }
        return true;
    }

    Random random_;
    ui::JobTableModel jobs_{document};
    ui::StageTableModel stages_{document};
    ui::MachineTableModel machines_{document};
    ui::MachineTimeModel times_{document};
    ui::FamilyMachineModel ticks_{document};
    ui::ChangeoverTableModel changeovers_{document};
    ui::TaskFamilyModel families_{document};
    ui::WaitTableModel waits_{document};
};

} // namespace

class ShopHistoryTest : public QObject {
    Q_OBJECT

    /// The plan and its schedule, which is null if the pins cannot be met.
    using State = std::pair<InstanceData, std::shared_ptr<const Schedule>>;

    static State settled(const RandomPlanner& planner) {
        const bool hasSettled = QTest::qWaitFor(
            [&] { return planner.session.isCurrent() || planner.session.failure().has_value(); }, 60'000);
        const ui::Solution* shown = hasSettled ? planner.workbench.solution() : nullptr;
        return {planner.document.instance()->data(), shown != nullptr ? shown->result.schedule : nullptr};
    }

    static void requireSound(const RandomPlanner& planner, const State& state) {
        const Instance& plan = *planner.document.instance();
        const std::string json = writeInstanceJson(state.first);
        QVERIFY2(state.second || !plan.pins().empty(), json.c_str());
        QVERIFY2(!state.second || checkSchedule(plan, *state.second).empty(), json.c_str());
        // The second checker needs ticks of whole seconds.
        const bool suitsTheTwin = !plan.calendar() || plan.scale().decimals() <= 1;
        QVERIFY2(!state.second || !suitsTheTwin ||
                     (plan.hasProgress() ? fitsRecordedWork(plan, *state.second)
                                         : obeysShopRules(plan, *state.second)),
                 json.c_str());
        Notes notes;
        QVERIFY2(Instance(readInstanceJson(json, notes)).posesSameProblemAs(plan), json.c_str());
    }

private slots:
    /// CDADS_RANDOM_SEEDS asks for more planners.
    void anyEditLeavesAValidScheduleAndCanBeUndone() {
        int accepted = 0;
        int refused = 0;
        int withoutSchedule = 0;
        for (int seed = 1; seed <= std::max(30, qEnvironmentVariableIntValue("CDADS_RANDOM_SEEDS")); ++seed) {
            RandomPlanner planner(seed);
            const QUndoStack& history = *planner.document.undoStack();
            std::vector states{settled(planner)};
            for (int step = 0; step < 40; ++step) {
                const bool isAccepted = planner.act();
                const State state = settled(planner);
                if (history.index() < std::ssize(states)) {
                    QVERIFY(state == states.back());
                    refused += isAccepted ? 0 : 1;
                    continue;
                }
                QVERIFY(isAccepted && history.index() == std::ssize(states));
                requireSound(planner, state);
                QVERIFY2(!QTest::currentTestFailed(),
                         qPrintable(QString("Seed %1, step %2").arg(seed).arg(step)));
                states.push_back(state);
                ++accepted;
                withoutSchedule += state.second ? 0 : 1;
            }
            for (states.pop_back(); !states.empty(); states.pop_back()) {
                planner.workbench.undo();
                const State state = settled(planner);
                QVERIFY(state.first == states.back().first);
                QVERIFY(!states.back().second || state.second == states.back().second);
            }
        }
        qInfo("%d edits, %d of them without a schedule; %d refused", accepted, withoutSchedule, refused);
        QVERIFY(accepted > refused && refused > 0 && 20 * withoutSchedule < accepted);
    }
};

CDADS_SUITE(ShopHistoryTest, "shop_history")

} // namespace cdads::testing

#include "shop_history_test.moc"
