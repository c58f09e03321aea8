#include "ui/common/notice_bar.h"

#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/style/wording.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace cdads::ui {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), message_(new QLabel), offer_(new QPushButton), further_(new QPushButton) {
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not widen the window.
    message_->setMinimumWidth(1);
    offer_->setObjectName("noticeOffer");
    further_->setObjectName("noticeButton");
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAccessibleName(tr("Dismiss"));
    close->setToolTip(tr("Dismiss"));
    close->setAutoRaise(true);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(42, 5, 8, 5);
    row->addWidget(message_, 1);
    row->addWidget(offer_);
    row->addWidget(further_);
    row->addWidget(close);
    connect(close, &QToolButton::clicked, this, &NoticeBar::dismiss);
    connect(close, &QToolButton::clicked, this, &NoticeBar::closed);
    // A copy runs, since it may put the next message up.
    const auto dismissAndRun = [this](const std::function<void()>& chosen) {
        return [this, &chosen] {
            const std::function<void()> copy = chosen;
            dismiss();
            copy();
        };
    };
    connect(offer_, &QPushButton::clicked, this, dismissAndRun(accept_));
    connect(further_, &QPushButton::clicked, this, dismissAndRun(choose_));
    hide();
}

void NoticeBar::showError(const QString& text) {
    display(text, true);
}

void NoticeBar::showNotes(const QString& subject, const std::vector<std::string>& notes) {
    QStringList sentences;
    for (const std::string& note : notes) {
        sentences << Wording::sentence(note);
    }
    if (!sentences.isEmpty()) {
        display(tr("%1: %2").arg(subject, sentences.join(' ')), false);
        showsNotes_ = true;
    }
}

void NoticeBar::showOutcome(const QString& text) {
    if (!text.isEmpty()) {
        display(text, false);
    }
}

void NoticeBar::showOffer(const QString& text, const QString& buttonText, std::function<void()> accept) {
    display(text, false);
    accept_ = std::move(accept);
    offer_->setText(buttonText);
    offer_->show();
}

void NoticeBar::addButton(const QString& text, std::function<void()> choose) {
    choose_ = std::move(choose);
    further_->setText(text);
    further_->show();
}

void NoticeBar::dismissUnlessNotes() {
    if (!showsNotes_) {
        dismiss();
    }
}

void NoticeBar::dismiss() {
    message_->clear();
    hide();
}

QString NoticeBar::text() const {
    return message_->text();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours(palette());
    const QColor tone = isError_ ? colours.bad : colours.accent;
    QPainter painter(this);
    painter.fillRect(rect(), blend(tone, colours.background, 0.16F));
    painter.fillRect(0, 0, 4, height(), tone);
    icon(isError_ ? "error" : "note").paint(&painter, 14, height() / 2 - 9, 18, 18);
}

void NoticeBar::display(const QString& text, bool isError) {
    isError_ = isError;
    showsNotes_ = false;
    message_->setText(text);
    setAccessibleName(text);
    offer_->hide();
    further_->hide();
    show();
    update();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace cdads::ui
