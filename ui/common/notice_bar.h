#pragma once

#include <QFrame>

#include <functional>
#include <string>
#include <vector>

class QLabel;
class QPushButton;

namespace cdads::ui {

/// A strip for a message that must stay until it is read, but need not stop the work. All text is plain.
class NoticeBar final : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void showError(const QString& text);
    /// Does nothing if there are none.
    void showNotes(const QString& subject, const std::vector<std::string>& notes);
    /// What a command has led to. It goes when the next search starts. Does nothing for an empty text.
    void showOutcome(const QString& text);
    void showOffer(const QString& text, const QString& buttonText, std::function<void()> accept);
    /// A further button for the message on show. It dismisses the message, too.
    void addButton(const QString& text, std::function<void()> choose);
    /// Dismisses what a new search outdates: an offer, an outcome or an error. Notes on a file stay.
    void dismissUnlessNotes();
    void dismiss();

    /// Empty while it is hidden.
    QString text() const;

signals:
    /// By the user.
    void closed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void display(const QString& text, bool isError);

    QLabel* message_;
    QPushButton* offer_;
    QPushButton* further_;
    std::function<void()> accept_;
    std::function<void()> choose_;
    bool isError_ = false;
    bool showsNotes_ = false;
};

} // namespace cdads::ui
