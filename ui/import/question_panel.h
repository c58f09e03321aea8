#pragma once

#include "ui/import/import_form.h"

#include <QScrollArea>

class QComboBox;
class QLabel;

namespace cdads::ui {

/// The reader's questions, each with its answers and the best guess selected. An answered question stays, so
/// that its answer can be changed.
class QuestionPanel final : public QScrollArea {
    Q_OBJECT

public:
    explicit QuestionPanel(QWidget* parent = nullptr);

    void showQuestions(const std::vector<TableQuestion>& questions);
    /// For another set of cells, where the answers mean nothing.
    void forgetAnswers();
    /// Answers each open question with what is selected.
    void confirm();
    QList<QWidget*> fields() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void changed(const cdads::ui::ImportForm::Change& change);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        TableQuestion question;
        QWidget* row;
        QLabel* mark;
        QComboBox* answers;
        std::optional<int> given{};
    };

    Entry makeEntry(const TableQuestion& question);
    void answer(const QList<const QComboBox*>& boxes);
    void showMarks();

    std::vector<Entry> entries_;
};

} // namespace cdads::ui
