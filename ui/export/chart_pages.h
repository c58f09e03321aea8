#pragma once

#include "ui/gantt/bar_painter.h"
#include "ui/gantt/gantt_scene.h"
#include "ui/gantt/legend.h"

#include <QCoreApplication>

namespace cdads::ui {

/// The whole chart on white, between its key figures and its legend, cut into pages. It needs no widget and
/// works on any thread. Lengths are in dots.
class ChartPages {
    Q_DECLARE_TR_FUNCTIONS(ChartPages)

public:
    static constexpr int dotsPerInch = 144;
    static constexpr int mostPages = 200;

    /// One page if that can be read; else an overview, and then parts that can, each with its own axes.
    static ChartPages onPaper(const Solution& solution, const QString& title, QSize page,
                              const ColourKey& key = {});
    /// One page that is as large as it must be, up to `largest`.
    static ChartPages asPicture(const Solution& solution, const QString& title, QSize largest,
                                const ColourKey& key = {});

    int count() const { return static_cast<int>(parts_.size()); }
    QSize size() const { return size_; }
    const QString& title() const { return title_; }
    /// True where the limit on size or pages leaves many bars too small for their names.
    bool isCrowded() const { return isCrowded_; }

    void paint(QPainter& painter, int page);

private:
    /// A stretch of the layout's height.
    struct Rows {
        double top;
        double bottom;
    };
    struct Part {
        double firstTick;
        double span;
        /// Unset for the whole chart.
        std::optional<Rows> rows{};
    };

    ChartPages(const Solution& solution, const QString& title, QSize size, int margin, const ColourKey& key);

    QRect chartRect() const;
    QSize barArea() const;
    double fullSpan() const;
    double readableWidth() const;
    double heightWithRows(double rowHeight) const;
    void addDetails();
    std::vector<Rows> cutRows(double room) const;
    QString describe(const Part& part) const;
    void paintHeading(QPainter& painter, int page) const;
    void paintChart(QPainter& painter, const Part& part);

    GanttScene scene_;
    BarPainter bars_;
    Legend legend_;
    QString title_;
    QSize size_;
    int margin_;
    int lineHeight_;
    BandLayout detailLayout_;
    std::vector<Part> parts_;
    bool isCrowded_ = false;
};

} // namespace cdads::ui
