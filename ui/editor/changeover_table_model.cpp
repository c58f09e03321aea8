#include "ui/editor/changeover_table_model.h"

#include "core/edit/stage_edits.h"
#include "core/io/base/numbers.h"
#include "core/io/table/changeover_table.h"
#include "core/model/families.h"
#include "ui/style/colours.h"
#include "ui/style/wording.h"

#include <QGuiApplication>

#include <unordered_set>

namespace cdads::ui {

bool ChangeoverTableModel::pasteByTitles(const std::string& text, const QModelIndex& corner) {
    // Titles make a table wider than this one, so two lines must do to tell.
    const std::size_t secondEnd = text.find('\n', std::min(text.find('\n'), text.size()) + 1);
    const bool isTable =
        corner.column() <= 0 || hasTitles(gridOf(std::string_view(text).substr(0, secondEnd)), corner);
    if (isTable) {
        pasteTable(text);
    }
    return isTable;
}

bool ChangeoverTableModel::hasTitles(const CellGrid& grid, const QModelIndex& corner) const {
    if (grid.empty() || grid[0].size() < 2) {
        return false;
    }
    const auto isWord = [](const std::string& text) {
        return trimmed(text).find_first_not_of("0123456789.,-\u2013") != std::string_view::npos;
    };
    const std::vector<std::string>& top = grid[0];
    if (isWord(top[0]) || std::all_of(top.begin() + 1, top.end(), isWord)) {
        return true;
    }
    // Families may be numbers. Times that begin with a blank are pasted onto the diagonal.
    const bool fitsAsTimes =
        corner.row() == corner.column() && corner.column() + std::ssize(top) <= columnCount();
    return !fitsAsTimes && trimmed(top[0]).empty() &&
           std::all_of(top.begin() + 1, top.end(), [this](const std::string& text) {
               return !trimmed(text).empty() && indices_.contains(trimmed(text));
           });
}

void ChangeoverTableModel::pasteTable(const std::string& text) {
    apply(tr("Paste Changeovers"), [&](InstanceData& data, Notes& notes) {
        std::vector<ChangeoverCell> cells;
        for (ChangeoverRule& rule : readPastedChangeovers(text, data.timeUnit, notes)) {
            cells.push_back({std::move(rule.from), std::move(rule.to), rule.time});
        }
        setChangeovers(data.stages[stage()], cells);
    });
}

QString ChangeoverTableModel::columnTitle(int column) const {
    return column == 0 ? tr("From ↓   To →") : Wording::name(names_[column]);
}

QString ChangeoverTableModel::columnHelp(int column) const {
    return column == 0 ? tr("The family that the machine has done last")
                       : tr("The changeover to %1").arg(columnTitle(column));
}

QString ChangeoverTableModel::editName(int /*column*/) const {
    return tr("Change Changeover");
}

QVariant ChangeoverTableModel::cell(int row, int column, int role) const {
    if (column == 0) {
        return familyCell(row, role);
    }
    if (role == Qt::ToolTipRole) {
        return Wording::plainToolTip(
            row == 0 ? tr("Setting a machine up for %1 before its first task").arg(columnTitle(column))
                     : tr("From %1 to %2").arg(columnTitle(row), columnTitle(column)));
    }
    if (const auto found = rules_.find(keyOf(row, column)); found != rules_.end()) {
        return textCell(timeText(found->second->time), role);
    }
    const bool takesUsual = row > 0 && row != column && !stageData().changeover.isZero();
    if (role == Qt::FontRole) {
        QFont slanted;
        slanted.setItalic(true);
        return slanted;
    }
    return textCell(takesUsual && role != Qt::EditRole ? timeText(stageData().changeover) : QString(), role,
                    true);
}

QVariant ChangeoverTableModel::familyCell(int index, int role) const {
    const QString name = index == 0 ? tr("Before first task") : columnTitle(index);
    if (role == Qt::ToolTipRole) {
        return Wording::plainToolTip(isUnknown_[index] ? tr("No job has the family %1").arg(name) : name);
    }
    if (role == Qt::ForegroundRole && isUnknown_[index]) {
        return Colours(QGuiApplication::palette()).bad;
    }
    return textCell(name, role, index == 0);
}

bool ChangeoverTableModel::isWritable(int /*row*/, int column) const {
    return column > 0;
}

void ChangeoverTableModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                     Notes& notes) const {
    writeCells(data, {{row, column, text}}, notes);
}

void ChangeoverTableModel::writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const {
    std::vector<ChangeoverCell> pairs;
    forEachCell(cells, [&](const TypedCell& typed) {
        pairs.push_back({names_[typed.row], names_[typed.column], readTime(typed.text, notes)});
    });
    setChangeovers(data.stages[stage()], pairs);
}

void ChangeoverTableModel::derive() {
    std::unordered_set<std::string_view> families;
    for (const JobData& job : plan().data().jobs) {
        if (!job.tasks[stage()].duration.isZero()) {
            families.insert(familyOf(job, stage(), stageData()));
        }
    }
    for (const ChangeoverRule& rule : stageData().changeovers) {
        families.insert({rule.from, rule.to});
    }
    families.insert("");
    names_ = std::vector<std::string>(families.begin(), families.end());
    // Names that the natural order takes for equal must not change places either.
    std::ranges::sort(names_);
    std::stable_sort(names_.begin() + 1, names_.end(), familyOrder());

    indices_.clear();
    for (int index = 0; index < std::ssize(names_); ++index) {
        indices_[names_[index]] = index;
    }
    rules_.clear();
    for (const ChangeoverRule& rule : stageData().changeovers) {
        rules_[keyOf(indices_.at(rule.from), indices_.at(rule.to))] = &rule;
    }
    isUnknown_.assign(names_.size(), false);
    for (const std::string& family : unknownFamilies(plan().data(), stage())) {
        isUnknown_[indices_.at(family)] = true;
    }
}

} // namespace cdads::ui
