#include "ui/import/question_panel.h"

#include "ui/style/colours.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace cdads::ui {

QuestionPanel::QuestionPanel(QWidget* parent) : QScrollArea(parent) {
    setObjectName("importQuestions");
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* rows = new QVBoxLayout(new QWidget);
    rows->setContentsMargins({});
    rows->setSpacing(4);
    setWidget(rows->parentWidget());
}

void QuestionPanel::showQuestions(const std::vector<TableQuestion>& questions) {
    std::erase_if(entries_, [&](const Entry& entry) {
        const bool isGone = !entry.given && std::ranges::count(questions, entry.question) == 0;
        if (isGone) {
            delete entry.row;
        }
        return isGone;
    });
    for (const TableQuestion& question : questions) {
        const auto known = std::ranges::find(entries_, question.text,
                                             [](const Entry& entry) { return entry.question.text; });
        if (known == entries_.end()) {
            entries_.push_back(makeEntry(question));
        } else if (!question.isOffer) {
            // The user has since changed what the answer had set.
            known->given.reset();
            known->question = question;
        }
    }
    showMarks();
    setVisible(!entries_.empty());
    updateGeometry();
}

void QuestionPanel::forgetAnswers() {
    std::ranges::for_each(entries_, [](Entry& entry) { entry.given.reset(); });
    showQuestions({});
}

void QuestionPanel::confirm() {
    QList<const QComboBox*> open;
    for (const Entry& entry : entries_) {
        if (!entry.given && !entry.question.isOffer) {
            open << entry.answers;
        }
    }
    answer(open);
}

QList<QWidget*> QuestionPanel::fields() const {
    QList<QWidget*> boxes;
    std::ranges::transform(entries_, std::back_inserter(boxes), &Entry::answers);
    return boxes;
}

QSize QuestionPanel::sizeHint() const {
    const int needed = widget()->layout()->totalHeightForWidth(viewport()->width());
    return {0, std::min(needed, 9 * fontMetrics().lineSpacing())};
}

void QuestionPanel::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    updateGeometry();
}

QuestionPanel::Entry QuestionPanel::makeEntry(const TableQuestion& question) {
    const QString text = Wording::sentence(question.text);
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    auto* mark = new QLabel;
    mark->setFont(scaledFont(font(), 1.15, QFont::Bold));
    mark->setFixedWidth(fontMetrics().height());
    auto* answers = new QComboBox;
    answers->setAccessibleName(text);
    answers->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const TableAnswer& answer : question.answers) {
        const QString choice = Wording::sentence(answer.label).chopped(1).simplified();
        answers->addItem(choice);
        answers->setItemData(answers->count() - 1, Wording::plainToolTip(choice), Qt::ToolTipRole);
    }
    connect(answers, &QComboBox::activated, this, [this, answers] { answer({answers}); });
    auto* columns = new QHBoxLayout(new QWidget);
    columns->setContentsMargins({});
    columns->addWidget(mark);
    columns->addWidget(label, 1);
    columns->addWidget(answers, 1);
    widget()->layout()->addWidget(columns->parentWidget());
    columns->parentWidget()->show();
    return {question, columns->parentWidget(), mark, answers};
}

void QuestionPanel::answer(const QList<const QComboBox*>& boxes) {
    emit changed([&](TableOptions& options) {
        for (Entry& entry : entries_) {
            if (!boxes.contains(entry.answers)) {
                continue;
            }
            if (entry.given) {
                retractAnswer(entry.question.answers[*entry.given], options);
            }
            entry.given = entry.answers->currentIndex();
            applyAnswer(entry.question.answers[*entry.given], options);
        }
    });
    showMarks();
}

void QuestionPanel::showMarks() {
    const Colours colours(palette());
    for (const Entry& entry : entries_) {
        const bool isOpen = !entry.given && !entry.question.isOffer;
        QPalette tones = entry.mark->palette();
        tones.setColor(QPalette::WindowText, isOpen ? colours.bound : colours.good);
        entry.mark->setPalette(tones);
        const QString settled = entry.given ? "✓" : "";
        entry.mark->setText(isOpen ? "?" : settled);
    }
}

} // namespace cdads::ui
