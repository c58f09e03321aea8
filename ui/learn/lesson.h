#pragma once

#include "ui/learn/drawing/step.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace cdads::ui {

/// A sequence of slides, made from what the solver does with a shop. As a widget, it is the row of its
/// options.
class Lesson : public QWidget {
    Q_OBJECT

public:
    const QString& title() const { return title_; }
    /// Short enough for a tab.
    const QString& topic() const { return topic_; }
    /// Comes before all below. The plan must suit a LessonShop. The same plan again changes nothing.
    void setPlan(const std::shared_ptr<const Instance>& plan);

    const LessonSteps& steps() const { return steps_; }
    int step() const { return step_; }
    int lastStep() const { return static_cast<int>(steps_.size()) - 1; }
    void goTo(int step);
    const LessonStep& shown() const { return aside_ ? *aside_ : steps_[step_]; }

    /// Points are the slide's. Keys are arrows with Shift or Ctrl.
    virtual void press(QPointF /*point*/) {}
    virtual void drag(QPointF /*point*/) {}
    virtual void key(const QKeyEvent& /*event*/) {}

signals:
    void changed();

protected:
    Lesson(QString title, QString topic);

    const Instance& plan() const { return *plan_; }
    const LessonShop& shop() const { return *shop_; }
    /// Forgets what belonged to the shop before.
    virtual void adoptShop() {}
    /// Asks the solver anew, for the shop and the options as they are.
    virtual LessonSteps makeSteps() = 0;

    /// Makes the steps anew, and stays at the one on show.
    void refresh();
    /// It takes the place of the step, until that changes.
    void showAside(LessonStep aside);
    bool showsAside() const { return aside_.has_value(); }

    /// Each refreshes the lesson when the user changes it.
    QComboBox* addChoice(const QString& name, const QString& description, const QStringList& choices);
    QCheckBox* addSwitch(const QString& name, const QString& text, bool isOn = false);
    /// The depth bound, which is its index plus 1. offerDepths() fills it.
    QComboBox* addDepth();
    static void offerDepths(QComboBox& depth, int deepest, int preferred);
    void addOption(QWidget* option);

private:
    QString title_;
    QString topic_;
    std::shared_ptr<const Instance> plan_;
    std::optional<LessonShop> shop_;
    LessonSteps steps_;
    int step_ = 0;
    std::optional<LessonStep> aside_;
};

/// A lesson without options.
class PlainLesson final : public Lesson {
public:
    using MakeSteps = LessonSteps (*)(const LessonShop&);

    PlainLesson(QString title, QString topic, MakeSteps make)
        : Lesson(std::move(title), std::move(topic)), make_(make) {}

private:
    LessonSteps makeSteps() override { return make_(shop()); }

    MakeSteps make_;
};

} // namespace cdads::ui
