#pragma once

#include "ui/files/file_writer.h"
#include "ui/learn/drawing/step.h"

namespace cdads::ui {

struct TitledStep {
    QString lessonTitle;
    LessonStep step;
};

/// A PDF with a page for each slide; or, for a path that ends in .svg, a drawing of the first.
FileWriter::Write writeSlides(QString title, std::vector<TitledStep> slides);

/// A PDF of exercises on the plan, followed by their solution.
FileWriter::Write writeExerciseSheet(const Instance& plan);

} // namespace cdads::ui
