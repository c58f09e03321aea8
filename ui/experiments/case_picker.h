#pragma once

#include "core/study/study_case.h"

#include <QGroupBox>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace cdads::ui {

class Label;

/// The instances of an experiment: draws by the paper's recipe, or files.
class CasePicker final : public QGroupBox {
    Q_OBJECT

public:
    CasePicker();

    /// What reads or draws them; it may run on any thread. Both throw InputError.
    std::function<StudyCases()> loader() const;
    /// Moves the focus to a field that loader() refuses, if there is one.
    void focusFault();

signals:
    void changed();

private:
    QWidget* makeRecipePage();
    QWidget* makeFilePage();
    void adopt(const QStringList& paths);
    RecipeClasses classes() const;

    QComboBox* source_;
    QComboBox* types_;
    QLineEdit* jobs_;
    QLineEdit* stages_;
    QSpinBox* draws_;
    Label* chosen_;
    std::vector<std::filesystem::path> paths_;
};

} // namespace cdads::ui
