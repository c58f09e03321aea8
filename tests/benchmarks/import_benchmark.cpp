// How reading and writing grow with the size of a table, and how fast a refusal is. Run it on a quiet
// machine.

#include "core/io/instance_file.h"
#include "core/io/json/instance_json.h"
#include "core/io/report/instance_table.h"
#include "core/model/recipe.h"
#include "tests/support/tables.h"

#include <sys/resource.h>

#include <chrono>
#include <cstdio>

namespace cdads {
namespace {

/// Prints the seconds, and whether the file was read or refused.
template <typename Read>
void timeOutcome(Read read) {
    const auto start = std::chrono::steady_clock::now();
    const char* outcome = "read";
    try {
        read();
    } catch (const InputError&) {
        outcome = "refused";
    }
    std::printf("%8.3f s %-8s",
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), outcome);
}

void timeReading(const std::string& bytes) {
    timeOutcome([&] { parseInstanceFile(bytes, "jobs.csv"); });
}

/// Orders for 100 products, each with a routing of so many steps.
void timeJoining(int orders, int steps) {
    constexpr int products = 100;
    std::string ordered = "Order,Product,Quantity,Customer\n";
    for (int order = 0; order < orders; ++order) {
        ordered += "SO-" + std::to_string(order) + ",P" + std::to_string(order % products) + ',' +
                   std::to_string(1 + order % 37) + ",North\n";
    }
    std::string routings = "Product,Step,Work centre,Setup (min),Run (min/pc)\n";
    for (int row = 0; row < products * steps; ++row) {
        const std::string step = std::to_string(1 + row % steps);
        routings.append("P").append(std::to_string(row / steps)).append(",").append(step);
        routings.append(",W").append(step).append(",15,").append(std::to_string(1 + row % 7)).append("\n");
    }
    timeOutcome([&] {
        const TableReading reading =
            readTable(testing::workbookOf({{"Orders", ordered}, {"Routings", routings}}));
        if (reading.fault) {
            throw InputError(reading.fault->cause());
        }
    });
}

std::string asLongCsv(const InstanceData& data) {
    std::string text = "Job,Stage,Duration,Size\n";
    for (std::size_t job = 0; job < data.jobs.size(); ++job) {
        int stage = 0;
        for (const TaskData& task : data.jobs[job].tasks) {
            text += "J" + std::to_string(job) + ",M" + std::to_string(++stage) + ',' +
                    task.duration.toString() + ',' + std::to_string(task.size) + '\n';
        }
    }
    return text;
}

std::string odsOfRows(const std::string& rows) {
    return testing::odsWith("<table:table table:name='Jobs'>" + rows + "</table:table>").toStdString();
}

std::string asOds(const InstanceData& data) {
    std::string rows;
    for (const JobData& job : data.jobs) {
        rows += "<table:table-row>";
        for (const TaskData& task : job.tasks) {
            const std::string value = task.duration.toString();
            rows.append("<table:table-cell office:value-type='float' office:value='").append(value);
            rows.append("'><text:p>").append(value).append("</text:p></table:table-cell>");
        }
        rows += "</table:table-row>";
    }
    return odsOfRows(rows);
}

void measureGrowth() {
    std::printf("20 stages    %-19s%-19s%-19s%-19s%-19s%s\n", "CSV", "long CSV", "xlsx", "ods", "JSON",
                "join");
    for (const int jobs : {2'500, 5'000, 10'000}) {
        const InstanceData data = generateInstance({jobs, 20, RecipeType::EqualStages, 1});
        Notes notes;
        std::printf("%5d jobs", jobs);
        for (const std::string& bytes :
             {writeInstanceTable(data, TableFormat::Csv, notes), asLongCsv(data),
              writeInstanceTable(data, TableFormat::Xlsx, notes), asOds(data), writeInstanceJson(data)}) {
            timeReading(bytes);
        }
        timeJoining(jobs, 20);
        std::printf("\n");
    }
}

void measureRefusals() {
    const auto repeated = [](const char* text, qsizetype times) {
        return QByteArray(text).repeated(times).toStdString();
    };
    const auto measure = [](const char* name, const std::string& bytes) {
        std::printf("%-42s", name);
        timeReading(bytes);
        std::printf("\n");
    };
    std::printf("\n");
    measure("CSV, 48 MB of short rows", repeated("A,1\n", 12'000'000));
    measure("CSV, 48 MB in one row", repeated("1,", 24'000'000));
    measure("CSV, 48 MB of empty cells", repeated(",,,,,,,\n", 6'000'000));
    measure("CSV, 190,000 rows of 20 numbers",
            repeated("1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9,1,2\n", 190'000));
    measure("CSV, 190,000 rows of 20 words", repeated("a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t\n", 190'000));
    measure("CSV, 100,000 small tables", repeated("Job,Saw\nA,1\n\n", 100'000));
    measure(
        "xlsx, one cell at XFD1048576",
        testing::zipOf(testing::xlsxParts(
                           "<row><c><v>1</v></c></row><row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"))
            .toStdString());
    measure(
        "xlsx, 60 MB unpacked",
        testing::zipOf(testing::xlsxParts(repeated("<row><c><v>1</v></c></row>", 2'400'000))).toStdString());
    measure("ods, one cell repeated 16 billion times",
            odsOfRows("<table:table-row table:number-rows-repeated='1000000'><table:table-cell "
                      "office:value-type='float' "
                      "office:value='1' table:number-columns-repeated='16000'/></table:table-row>"));
    std::printf("%-42s", "Join, 100,000 orders with 100 steps each");
    timeJoining(100'000, 100);
    std::printf("\n");
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("Peak memory of this whole run: %ld MB\n", usage.ru_maxrss / 1024);
}

} // namespace
} // namespace cdads

int main() {
    cdads::measureGrowth();
    cdads::measureRefusals();
}
