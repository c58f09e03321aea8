#pragma once

#include "ui/import/import_form.h"

#include <QDialog>
#include <QFutureWatcher>

class QLabel;
class QPlainTextEdit;

namespace cdads::ui {

class Label;
class ProcessorStrip;
class QuestionPanel;
class SheetPreview;

/// Shows how a spreadsheet was understood, and reads it again, off the window's thread, after each
/// correction.
class ImportDialog final : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const TableImport& table, const QString& title, QWidget* parent = nullptr);

    /// Once the dialog is accepted, its reading has data.
    const TableImport& table() const { return table_; }
    bool isReading() const { return isReading_; }

    /// Waits for the reading of the last correction.
    void accept() override;

private:
    void arrange();
    void connectParts();
    void change(const ImportForm::Change& change);
    void chooseRoles(Qt::Orientation header, const QList<int>& lines, Role role);
    void startReading();
    void takeReading();
    void showTable();
    void showQuestions();
    void showProcessors(const InstanceData& plan);
    void showFault(const QString& text);
    static QString adviceOn(Remedy remedy);

    TableImport table_;
    TableOptions wanted_;
    /// What the running reading was started with.
    TableOptions asked_;
    bool isReading_ = false;
    bool acceptsOnceRead_ = false;
    bool isRangeRefused_ = false;
    QFutureWatcher<TableImport> reader_;

    ImportForm* form_;
    SheetPreview* preview_;
    ProcessorStrip* processors_;
    QLabel* processorsTitle_;
    Label* hint_;
    QuestionPanel* questions_;
    Label* verdict_;
    QPlainTextEdit* notes_;
    QPushButton* confirm_ = nullptr;
    QPushButton* import_ = nullptr;
};

} // namespace cdads::ui
