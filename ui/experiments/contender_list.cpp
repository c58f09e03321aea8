#include "ui/experiments/contender_list.h"

#include "ui/solving/advanced_dialog.h"

#include <QGridLayout>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace cdads::ui {

ContenderList::ContenderList() : QGroupBox(tr("Methods to compare")), list_(new QListWidget) {
    list_->setObjectName("contenders");
    list_->setAccessibleName(title());
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->setMinimumHeight(4 * fontMetrics().height() + 12);
    auto* addButton = new QPushButton(tr("&Add"));
    addButton->setMenu(new QMenu(addButton));
    addButton->menu()->setToolTipsVisible(true);
    for (const Method& method : methods()) {
        addButton->menu()
            ->addAction(QString::fromStdString(std::string(method.title)), this,
                        [this, &method] { add(method); })
            ->setToolTip(QString::fromStdString(std::string(method.summary)));
    }
    auto* edit = new QPushButton(tr("Sett&ings…"));
    auto* remove = new QPushButton(tr("Re&move"));
    connect(edit, &QPushButton::clicked, this, &ContenderList::editCurrent);
    connect(list_, &QListWidget::activated, this, &ContenderList::editCurrent);
    connect(remove, &QPushButton::clicked, this, &ContenderList::removeCurrent);
    connect(list_, &QListWidget::currentRowChanged, this, [edit, remove](int row) {
        edit->setEnabled(row >= 0);
        remove->setEnabled(row >= 0);
    });
    auto* grid = new QGridLayout(this);
    grid->addWidget(list_, 0, 0, 1, 3);
    grid->addWidget(addButton, 1, 0);
    grid->addWidget(edit, 1, 1);
    grid->addWidget(remove, 1, 2);
    add(findMethod("cdads-plus"));
    add(findMethod("cdads"));
}

std::vector<Contender> ContenderList::contenders() const {
    std::vector<Contender> distinct;
    std::ranges::copy_if(contenders_, std::back_inserter(distinct), [&](const Contender& each) {
        return std::ranges::find(distinct, each.label, &Contender::label) == distinct.end();
    });
    return distinct;
}

void ContenderList::setContenders(std::vector<Contender> contenders) {
    contenders_ = std::move(contenders);
    display(0);
}

void ContenderList::add(const Method& method) {
    const SolveOptions options{.method = std::string(method.name)};
    contenders_.push_back({labelOf(options), options});
    display(list_->count());
}

void ContenderList::editCurrent() {
    auto& [label, options] = contenders_[list_->currentRow()];
    AdvancedDialog dialog(options.search, this);
    if (dialog.exec() == QDialog::Accepted && dialog.settings() != options.search) {
        options.search = dialog.settings();
        label = labelOf(options);
        display(list_->currentRow());
    }
}

void ContenderList::removeCurrent() {
    contenders_.erase(contenders_.begin() + list_->currentRow());
    display(list_->currentRow());
}

void ContenderList::display(int current) {
    list_->clear();
    for (const Contender& each : contenders_) {
        list_->addItem(QString::fromStdString(each.label));
    }
    list_->setCurrentRow(std::min(current, list_->count() - 1));
    emit changed();
}

} // namespace cdads::ui
