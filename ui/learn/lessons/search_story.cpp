#include "ui/learn/lessons/search_story.h"

#include <set>

namespace cdads::ui {
namespace {

class SearchTeller {
    Q_DECLARE_TR_FUNCTIONS(SearchTeller)

public:
    SearchTeller(const SearchPicture& start, bool showsEveryLeaf)
        : start_(start), shop_(start.shop()), showsEveryLeaf_(showsEveryLeaf) {}

    std::vector<SearchScene> tell() {
        const Climb& climb = start_.climb();
        scenes_.push_back(
            {start_, tr("The algorithm"),
             filled(tr("A run climbs from one rule's list. It ends after a budget of %1 leaves without a "
                       "gain. A real search has a far larger budget, and repeats every run on the mirror."),
                    budgetOf(climb.trees.front()))});
        for (int tree = 0; tree < std::ssize(climb.trees); ++tree) {
            tellTree(tree);
        }
        scenes_.push_back({start_.atEnd(), tr("The result"),
                           climb.best() == climb.bound
                               ? filled(tr("The best schedule takes %1, and so meets the lower bound. That "
                                           "proves it optimal."),
                                        shop_.time(climb.best()))
                               : filled(tr("The best schedule of all runs takes %1. The lower bound is %2, "
                                           "so we do not know whether a shorter one exists."),
                                        shop_.time(climb.best()), shop_.time(climb.bound))});
        return std::move(scenes_);
    }

private:
    static int budgetOf(const ClimbTree& tree) { return static_cast<int>(tree.restart.leafBudget); }

    void add(const SearchPicture& picture, const QString& caption) {
        const Restart& restart = picture.tree().restart;
        const QString run = tr("The run from %1").arg(shortRuleName(restart.rule));
        scenes_.push_back({picture,
                           restart.direction == Direction::Forward ? run : tr("%1, on the mirror").arg(run),
                           caption});
    }

    void tellTree(int tree) {
        const std::vector<ClimbLeaf>& leaves = start_.climb().trees[tree].leaves;
        tellReference(tree);
        const auto count = static_cast<int>(leaves.size());
        for (int first = 1, last = 1; first < count; first = ++last) {
            if (!deservesAScene(leaves[first])) {
                while (last + 1 < count && !deservesAScene(leaves[last + 1])) {
                    ++last;
                }
            }
            if (first == last) {
                tellLeaf({tree, first});
            } else {
                const SearchPicture picture = start_.at({tree, last}, {CodeLine::EachLeaf});
                add(picture, filled(tr("Leaves %1 to %2 do not beat the reference's %3."), first, last,
                                    toBeat(picture)));
            }
        }
        if (leaves.back().outcome != LeafOutcome::Better) {
            const bool isSpent = count - 1 == budgetOf(start_.climb().trees[tree]);
            add(start_.at({tree, count - 1}, {isSpent ? CodeLine::GiveUp : CodeLine::EachIteration}),
                isSpent ? filled(tr("%1 leaves in a row have brought no gain. The budget is spent, and this "
                                    "run ends."),
                                 count - 1)
                        : tr("The tree has no more leaves, and none was better. This run ends."));
        }
    }

    static auto kindOf(const ClimbLeaf& leaf) {
        return std::pair(leaf.outcome, leaf.outcome == LeafOutcome::Pruned ? leaf.nodes.back().reason
                                                                           : NodeReason::Unchanged);
    }

    bool deservesAScene(const ClimbLeaf& leaf) const {
        return showsEveryLeaf_ || leaf.outcome == LeafOutcome::Better || !kindsShown_.contains(kindOf(leaf));
    }

    QString toBeat(const SearchPicture& picture) const {
        return shop_.time(picture.tree().reference().value());
    }

    void tellReference(int index) {
        const ClimbTree& tree = start_.climb().trees[index];
        const QString list = shop_.jobs(tree.reference().list);
        const QString makespan = shop_.time(tree.reference().value());
        if (tree.isClimb) {
            add(start_.at({index, 0}, {CodeLine::Climb}),
                filled(tr("The search climbs: %1 becomes the reference. A new tree grows around it, with %2 "
                          "to beat and a fresh budget."),
                       list, makespan));
        } else if (index == 0) {
            add(start_.at({index, 0}, {CodeLine::Reference}),
                filled(
                    tr("The first rule's list %1 takes %2. It is the reference, and so the leftmost leaf."),
                    list, makespan));
        } else if (tree.restart.rule == start_.climb().trees[index - 1].restart.rule) {
            add(start_.at({index, 0}, {CodeLine::EachRule, CodeLine::Reference}),
                filled(tr("The same rule gets a run on the mirror, where its list %1 takes %2."), list,
                       makespan));
        } else {
            add(start_.at({index, 0}, {CodeLine::Grow, CodeLine::Reference}),
                filled(tr("The search restarts from the next rule, and its budget grows to %1. The new "
                          "reference %2 takes %3."),
                       budgetOf(tree), list, makespan));
        }
    }

    void tellLeaf(SearchPicture::Visit visit) {
        const ClimbLeaf& leaf = start_.climb().trees[visit.tree].leaves[visit.leaf];
        kindsShown_.insert(kindOf(leaf));
        const SearchPicture picture =
            start_.at(visit, {leaf.outcome == LeafOutcome::Pruned ? CodeLine::Prune : CodeLine::Compare});
        if (leaf.outcome == LeafOutcome::Pruned) {
            if (!std::exchange(hasShownNodes_, true)) {
                tellNodes(picture);
            }
            add(picture, reasonOf(picture, leaf.nodes.back()) + ' ' +
                             filled(tr("That cannot beat the reference's %1, so leaf %2 is pruned."),
                                    toBeat(picture), visit.leaf));
            return;
        }
        const QString subject =
            leaf.discrepancies == 1
                ? filled(tr("Leaf %1 has one discrepancy."), visit.leaf)
                : filled(tr("Leaf %1 has %2 adjacent discrepancies."), visit.leaf, leaf.discrepancies);
        add(picture, subject + ' ' +
                         filled(leaf.outcome == LeafOutcome::Better
                                    ? tr("It takes %1, and beats the reference's %2.")
                                    : tr("It takes %1, and does not beat the reference's %2."),
                                shop_.time(leaf.value()), toBeat(picture)));
    }

    /// Those up to the first rise of the bound after the first node.
    static int nodesBeforeARise(const std::vector<InnerNode>& nodes) {
        const auto rises = [](const InnerNode& node) { return node.reason != NodeReason::Unchanged; };
        return static_cast<int>(std::find_if(nodes.begin() + 1, nodes.end(), rises) - nodes.begin());
    }

    /// The way to a pruned leaf: its first node, and each one that raises the bound.
    void tellNodes(const SearchPicture& picture) {
        const std::vector<InnerNode>& nodes = picture.leaf().nodes;
        if (nodes.size() < 2) {
            return;
        }
        scenes_.push_back({picture.upToNode(1), tr("Bounds at inner nodes"),
                           tr("A leaf's schedule grows task by task, stage after stage. Each partial "
                              "schedule is a node, and gets a lower bound."),
                           Credit::OurReading});
        scenes_.push_back({picture.upToNode(nodesBeforeARise(nodes)), tr("Bounds at inner nodes"),
                           tr("The bound builds on the placed tasks, and not on the picks in the tree. A job "
                              "that is picked early can still be delayed by one further down the list."),
                           Credit::OurReading});
        for (int count = 2; count < std::ssize(nodes); ++count) {
            if (const InnerNode& node = nodes[count - 1]; node.reason != NodeReason::Unchanged) {
                scenes_.push_back(
                    {picture.upToNode(count), tr("Bounds at inner nodes"),
                     reasonOf(picture, node) + ' ' +
                         filled(tr("That is still below the reference's %1, so the schedule grows on."),
                                toBeat(picture)),
                     Credit::OurReading});
            }
        }
    }

    static QString reasonOf(const SearchPicture& picture, const InnerNode& node) {
        const LessonShop shop = picture.shopOfRun();
        if (node.reason == NodeReason::Stage) {
            return filled(tr("No job reaches %1 before %2, and the rest takes at least %3: the bound is %4."),
                          shop.stage(node.stage.stage), shop.time(node.stage.head),
                          shop.time(node.bound - node.stage.head), shop.time(node.bound));
        }
        const ScheduledTask& task = node.task;
        return node.bound == task.end
                   ? filled(tr("Job %1 is done only at %2, which is now the bound."), shop.job(task.job),
                            shop.time(task.end))
                   : filled(tr("Job %1 leaves %2 at %3, and still needs %4: the bound is %5."),
                            shop.job(task.job), shop.stage(task.stage), shop.time(task.end),
                            shop.time(node.bound - task.end), shop.time(node.bound));
    }

    const SearchPicture& start_;
    const LessonShop& shop_;
    bool showsEveryLeaf_;
    bool hasShownNodes_ = false;
    std::set<std::pair<LeafOutcome, NodeReason>> kindsShown_;
    std::vector<SearchScene> scenes_;
};

} // namespace

LessonStep SearchScene::step() const {
    return {picture.shop(), heading, caption,
            [picture = picture](const Slide& slide, QRectF) { picture.paint(slide); }, credit};
}

std::vector<SearchScene> tellSearch(const SearchPicture& start, bool showsEveryLeaf) {
    return SearchTeller(start, showsEveryLeaf).tell();
}

SearchScene pickedScene(const SearchScene& scene, const PriorityList& list) {
    const SearchPicture picture = scene.picture.picking(list);
    return {picture, scene.heading,
            filled(SearchTeller::tr("The leaf that you chose is the list %1. Its schedule takes %2."),
                   picture.shop().jobs(list), picture.shop().time(picture.leaf().value()))};
}

} // namespace cdads::ui
