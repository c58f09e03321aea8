#pragma once

#include "core/model/recipe.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace cdads::ui {

/// Asks for the recipe of a random instance. It offers only sizes within the limits.
class GeneratorDialog final : public QDialog {
    Q_OBJECT

public:
    explicit GeneratorDialog(const Recipe& recipe, QWidget* parent = nullptr);

    Recipe recipe() const;

private:
    QSpinBox* jobs_;
    QSpinBox* stages_;
    QComboBox* type_;
    QSpinBox* seed_;
};

} // namespace cdads::ui
