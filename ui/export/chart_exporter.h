#pragma once

#include "ui/document/solution.h"

#include <QObject>

#include <memory>

class QPrinter;

namespace cdads::ui {

class FileWriter;
class PlanDocument;
struct ColourKey;

/// The window's three ways out for the chart. Each draws the schedule as it is when it is called, though a
/// search may move on.
class ChartExporter final : public QObject {
    Q_OBJECT

public:
    ChartExporter(const PlanDocument& document, FileWriter& writer, QWidget& window);
    ~ChartExporter() override;

    void exportToFile(const Solution& solution, const ColourKey& key);
    void copy(const Solution& solution, const ColourKey& key);
    void print(const Solution& solution, const ColourKey& key);

signals:
    void noted(const QString& note);
    void failed(const QString& reason);

private:
    QString titleOf(const Solution& solution) const;

    const PlanDocument& document_;
    FileWriter& writer_;
    QWidget& window_;
    /// Made on first use, since looking for printers takes a while. It keeps the user's paper.
    std::unique_ptr<QPrinter> printer_;
};

} // namespace cdads::ui
