#include "ui/files/instance_picker.h"

#include "core/io/instance_file.h"
#include "ui/style/label.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QTreeWidget>

namespace cdads::ui {

InstancePicker::InstancePicker(const InstanceFile& file, QWidget* parent)
    : QDialog(parent), list_(new QTreeWidget) {
    setWindowTitle(tr("Choose an Instance"));
    list_->setAccessibleName(tr("Instances"));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setHeaderLabels({tr("Number"), tr("Name"), tr("Size")});
    for (const InstanceData& each : file.instances) {
        list_->addTopLevelItem(
            new QTreeWidgetItem({QString::number(list_->topLevelItemCount() + 1),
                                 QString::fromStdString(each.name), Wording::shape(each)}));
    }
    list_->setColumnHidden(1, file.instances.front().name.empty());
    list_->setCurrentItem(list_->topLevelItem(0), file.instances.front().name.empty() ? 0 : 1);

    const QString fileName = QFileInfo(QString::fromStdString(file.fileName)).fileName();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        new Label(tr("%1 holds %2 instances.").arg(fileName, QString::number(file.instances.size()))));
    layout->addWidget(list_);
    layout->addWidget(buttons);
    resize(420, 380);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

std::size_t InstancePicker::choice() const {
    return list_->currentIndex().row();
}

} // namespace cdads::ui
