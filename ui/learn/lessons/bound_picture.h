#pragma once

#include "core/bounds/lower_bound.h"
#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The terms of the paper's lower bound, each drawn as the argument that it is.
class BoundPicture {
    Q_DECLARE_TR_FUNCTIONS(BoundPicture)

public:
    /// The slides of one stage, in their order.
    enum class Part { HeadAndTail, Workload, WideTasks, Sum };

    explicit BoundPicture(const LessonShop& shop);

    const LowerBound& bound() const { return bound_; }
    const std::vector<StageBound>& stages() const { return stages_; }
    static QString nameOf(BoundTerm term);
    /// The jobs of which M2 counts that many halves.
    PriorityList jobsWithHalves(StageId stage, int halves) const;

    /// Head, work and tail, without numbers.
    static void paintIdea(const Slide& slide, QRectF body);
    void paintStage(const Slide& slide, QRectF body, const StageBound& bound, Part part) const;
    /// Every stage's bound, and the longest job.
    void paintAll(const Slide& slide, QRectF room) const;

private:
    /// Each job alone in the shop, with its time before and after the stage.
    void paintRoutes(const Slide& slide, QRectF room, const StageBound& bound) const;
    /// The tasks on the stage's processors, as the term's argument lays them there.
    void paintPacking(const Slide& slide, QRectF room, const StageBound& bound, BoundTerm term) const;
    /// A bar for each of the stage's three terms, between head and tail.
    void paintTerms(const Slide& slide, QRectF room, const StageBound& bound) const;
    void paintHeadWorkTail(const Slide& slide, QRectF bar, const StageBound& bound, Time work) const;

    LessonShop shop_;
    LowerBound bound_;
    JobId longestJob_;
    std::vector<StageBound> stages_;
};

} // namespace cdads::ui
