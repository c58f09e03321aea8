#include "ui/editor/archive_list.h"

#include "ui/style/wording.h"
#include "ui/views/report_table.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

namespace cdads::ui {
namespace {

class ArchiveColumns {
    Q_DECLARE_TR_FUNCTIONS(ArchiveList)

public:
    static QString title() { return tr("Archived Orders"); }

    static std::vector<ReportTable::Column> of(const std::shared_ptr<const Instance>& plan) {
        std::vector<ReportTable::Column> columns{
            {tr("Order"), [plan](int item) { return Wording::name(plan->data().archive[item].name); }}};
        if (plan->calendar()) {
            columns.push_back(dates(tr("Finished"), plan, &ArchivedJob::finished));
            columns.push_back(dates(tr("Due"), plan, &ArchivedJob::due));
        }
        const auto tardiness = [plan](int item) { return plan->data().archive[item].tardiness; };
        columns.push_back({tr("Late by"),
                           [=](int item) {
                               return tardiness(item).isZero() ? QString()
                                                               : Wording::number(tardiness(item)) + ' ' +
                                                                     Wording::name(plan->data().timeUnit);
                           },
                           [=](int item) { return tardiness(item).toDouble(); }});
        for (const JobField& field : plan->data().archive.back().fields) {
            columns.push_back({Wording::name(field.name), [plan, name = field.name](int item) {
                                   const std::vector<JobField>& fields = plan->data().archive[item].fields;
                                   const auto found = std::ranges::find(fields, name, &JobField::name);
                                   return found != fields.end() ? Wording::name(found->value) : QString();
                               }});
        }
        return columns;
    }

private:
    static ReportTable::Column dates(const QString& title, const std::shared_ptr<const Instance>& plan,
                                     std::optional<TypedDate> ArchivedJob::*member) {
        const auto date = [plan, member](int item) { return plan->data().archive[item].*member; };
        return {title,
                [=](int item) {
                    return date(item) ? Wording::typedDate(*plan, *date(item), Edge::End) : QString();
                },
                [=](int item) { return static_cast<double>(date(item).value_or(TypedDate()).moment); }};
    }
};

} // namespace

void showArchive(const std::shared_ptr<const Instance>& plan, QWidget& window) {
    QDialog dialog(&window);
    dialog.setWindowTitle(ArchiveColumns::title());
    auto* table = new ReportTable(ArchiveColumns::title());
    table->setObjectName("archiveList");
    table->showItems(static_cast<int>(plan->data().archive.size()), ArchiveColumns::of(plan));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(table);
    layout->addWidget(buttons);
    dialog.resize(120 * window.fontMetrics().averageCharWidth(), 26 * window.fontMetrics().height());
    dialog.exec();
}

} // namespace cdads::ui
