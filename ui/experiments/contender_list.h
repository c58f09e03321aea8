#pragma once

#include "core/study/contender.h"

#include <QGroupBox>

class QListWidget;

namespace cdads::ui {

/// The methods and settings that an experiment compares.
class ContenderList final : public QGroupBox {
    Q_OBJECT

public:
    ContenderList();

    /// Equal ones count once.
    std::vector<Contender> contenders() const;
    void setContenders(std::vector<Contender> contenders);

signals:
    void changed();

private:
    void add(const Method& method);
    void editCurrent();
    void removeCurrent();
    void display(int current);

    std::vector<Contender> contenders_;
    QListWidget* list_;
};

} // namespace cdads::ui
