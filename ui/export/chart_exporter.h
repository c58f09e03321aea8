#pragma once

#include "ui/document/solution.h"
#include "ui/style/inquiry.h"

#include <QObject>
#include <QSize>

#include <functional>
#include <memory>

class QPrinter;

namespace cdads::ui {

class Colouring;
class FileWriter;
class Pages;
class PlanDocument;

/// The window's ways out for the chart and the work lists. Each takes the schedule as it is when it is
/// called, though a search may move on.
class ChartExporter final : public QObject {
    Q_OBJECT

public:
    ChartExporter(const PlanDocument& document, FileWriter& writer, QWidget& window);
    ~ChartExporter() override;

    void exportToFile(const Solution& solution, const Colouring& colouring, Inquiry inquiry);
    void copy(const Solution& solution, const Colouring& colouring, Inquiry inquiry);
    void print(const Solution& solution, const Colouring& colouring, Inquiry inquiry);

    void exportWorkLists(const Solution& solution);
    void printWorkLists(const Solution& solution);

signals:
    void noted(const QString& note);
    void failed(const QString& reason);

private:
    QString titleOf(const Solution& solution) const;
    /// The pages are laid out anew for each paper that the user chooses.
    void preview(const QString& title, const std::function<std::unique_ptr<Pages>(QSize)>& layOut);

    const PlanDocument& document_;
    FileWriter& writer_;
    QWidget& window_;
    /// Made on first use, since looking for printers takes a while. It keeps the user's paper.
    std::unique_ptr<QPrinter> printer_;
};

} // namespace cdads::ui
