#pragma once

#include <QDialog>

class QTreeWidget;

namespace cdads {
struct InstanceFile;
}

namespace cdads::ui {

/// Asks which of a file's several instances to open.
class InstancePicker final : public QDialog {
    Q_OBJECT

public:
    InstancePicker(const InstanceFile& file, QWidget* parent);

    std::size_t choice() const;

private:
    QTreeWidget* list_;
};

} // namespace cdads::ui
