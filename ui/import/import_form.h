#pragma once

#include "ui/import/table_import.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace cdads::ui {

/// The fields beside the preview. Each shows what was detected until the user sets it.
class ImportForm final : public QWidget {
    Q_OBJECT

public:
    using Change = std::function<void(TableOptions&)>;

    explicit ImportForm(const TableImport& table, QWidget* parent = nullptr);

    void showTable(const TableImport& table);
    /// Null if no field here settles that kind of fault.
    QWidget* fieldFor(Remedy remedy) const;

signals:
    void changed(const cdads::ui::ImportForm::Change& change);
    /// Other cells are read, or the same in another layout.
    void placeChanged();
    /// The range, as far as it is typed, is none.
    void rangeRefused(const QString& reason);

private:
    template <typename Field>
    Field* add(const QString& name, const QString& label);
    void addPlaceFields();
    void chooseOtherFiles();
    void showSheets(const TableImport& table);
    void addNumberFields();
    void addDateFields();
    void addTextFields();
    void takeRange(const QString& text);

    QFormLayout* form_;
    QComboBox* sheet_ = nullptr;
    QPushButton* otherFiles_ = nullptr;
    bool hasOtherFiles_ = false;
    QLineEdit* range_ = nullptr;
    QComboBox* orientation_ = nullptr;
    QSpinBox* headerLines_ = nullptr;
    QComboBox* decimalMark_ = nullptr;
    QLineEdit* timeUnit_ = nullptr;
    QPushButton* calendar_ = nullptr;
    QComboBox* dateOrder_ = nullptr;
    /// What the calendar dialog begins with.
    std::optional<CalendarData> shownCalendar_;
    std::string shownUnit_;
    QComboBox* separator_ = nullptr;
    QComboBox* encoding_ = nullptr;
};

} // namespace cdads::ui
