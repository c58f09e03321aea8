#include "core/io/table/shapes.h"

#include <algorithm>

namespace cdads {
namespace {

/// Above 0 if the titles are those of jobs, and below 0 if they are those of stages.
int leaningToJobs(const std::vector<Title>& titles) {
    int jobs = 0;
    int stages = 0;
    int leaning = 0;
    for (const Title& title : titles) {
        const bool isNamed = title.isNumbered() || title.unknown.size() == 1;
        jobs += isNamed && (title.has(term::job) || title.letters == "j") ? 1 : 0;
        stages += isNamed && (title.has(term::stage | term::machine) ||
                              (title.isNumbered() && (title.letters == "m" || title.letters == "s")))
                      ? 1
                      : 0;
        // Dates stand beside the stages, and counts of processors beside the jobs.
        leaning += title.isDueDate() && title.unknown.empty() ? -2 : 0;
        leaning += title.countsProcessors() && !title.has(term::crew) ? 1 : 0;
    }
    const auto isMost = [&](int count) { return count > 0 && 2 * count >= std::ssize(titles); };
    return leaning + (isMost(jobs) ? 2 : 0) - (isMost(stages) ? 2 : 0);
}

} // namespace

bool hasJobsInColumns(const Table& table) {
    if (table.grid.columns() < 2 || (table.header.size() == 0 && table.count(0, Content::Words) == 0) ||
        (table.count(0, Content::Words) == 0 && !table.titles[0].namesStages() &&
         !table.titles[0].text.empty())) {
        return false;
    }
    constexpr std::size_t mostLabels = 200;
    std::vector<Title> labels;
    for (std::size_t index = 0; index < std::min(table.valueRows.size(), mostLabels); ++index) {
        labels.emplace_back(table.grid.text(table.valueRows[index], 0));
    }
    const Title& corner = table.titles.front();
    // A column of customers or dates is a fact about the rows, so those are the jobs.
    bool hasFacts = false;
    for (int column = 1; column < std::min(table.grid.columns(), 30); ++column) {
        hasFacts = hasFacts ||
                   (table.count(column, Content::Amount) == 0 && table.count(column, Content::Words) > 1);
    }
    const int byTitles = leaningToJobs({table.titles.begin() + 1, table.titles.end()});
    const auto isTime = [](const Title& title) { return title.speaksOfTime(); };
    if (labels.size() > 1 && 2 * std::ranges::count_if(labels, isTime) > std::ssize(labels) && !hasFacts &&
        std::ranges::none_of(table.titles, isTime)) {
        return true;
    }
    // "Machine / Job" names what runs down the side first.
    const bool isStageCorner = corner.namesStages() ||
                               (corner.namesJobs() && corner.text.find_first_of("/\\") != std::string::npos &&
                                Title(corner.words.front()).namesStages());
    const bool isJobCorner = corner.has(term::job) && corner.namesJobs() && !isStageCorner;
    // Under "Order", S1 and S2 are sales orders, unless the titles are mere numbers.
    const bool areOrders =
        isJobCorner && !labels.empty() && labels.front().letters == "s" && !table.titles[1].isNumbered();
    if (byTitles <= 0 && (hasFacts || areOrders)) {
        return false;
    }
    return byTitles - leaningToJobs(labels) + (isStageCorner ? 1 : 0) - (isJobCorner ? 1 : 0) > 0;
}

} // namespace cdads
