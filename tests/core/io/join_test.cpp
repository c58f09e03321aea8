#include "tests/support/checks.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace cdads::testing {
namespace {

using NamedSheets = std::vector<std::pair<std::string, std::string>>;

QString joinInBrief(const NamedSheets& sheets, const QString& flags = {}) {
    return readingInBrief(readTable(workbookOf(sheets), optionsOf(flags)));
}

constexpr const char* twoRoutings =
    "Product,Step,Work centre,min/pc\nLid,10,Saw,2\nLid,20,Mill,3\nCap,10,Saw,1";

} // namespace

class JoinTest : public QObject {
    Q_OBJECT

private slots:
    void ordersGetTheRoutingsOfTheirProductsInAnyOrderOfSheets() {
        NamedSheets sheets{{"A", "Order,Product,Qty,Due\nS1,Lid,2,9\nS2,Cap,5,8\nS3,Lid,1,7"},
                           {"B", twoRoutings},
                           {"C", "Work centre,Machines\nSaw,2\nMill,3"}};
        do {
            QCOMPARE(joinInBrief(sheets), "Saw/2 Mill/3 | S1 4 6 due 9 | S2 5 - due 8 | S3 2 3 due 7 [min]");
        } while (std::next_permutation(sheets.begin(), sheets.end()));
    }

    void needsNoKnownTitles() {
        NamedSheets sheets{
            {"A", "Rend,Cikk,Db\nS1,Lid,2\nS2,Cap,5\nS3,Lid,1"},
            {"B", "Cikk,Sor,Hely,Ido (min/db)\nLid,10,Saw,2\nLid,20,Mill,3\nCap,10,Saw,1\nCap,20,Mill,1"},
            {"C", "Hely,Van\nSaw,2\nMill,1"}};
        do {
            QCOMPARE(joinInBrief(sheets), "Saw/2 Mill | S1 4 6 | S2 5 5 | S3 2 3 [min]");
        } while (std::next_permutation(sheets.begin(), sheets.end()));
    }

    void anUnrelatedFirstSheetIsNotTakenForThePlan() {
        const std::string routes = "Id,Nr,Where,Hours\nA,10,Saw,4\nA,20,Mill,7\nB,10,Saw,6\nB,20,Mill,2";
        const NamedSheets withVendors{{"A", "Vendor,Days,Least\nNorth,12,50\nSouth,5,15"}, {"B", routes}};
        QCOMPARE(joinInBrief(withVendors), "Saw Mill | A 4 7 | B 6 2 [h]");
        VERIFY_CONTAINS(joinInBrief(withVendors, "--sheet A"), "not a table of jobs");
        const NamedSheets withStock{{"A", "Bin,Left,Right\nTop,12,20\nLow,5,15"}, {"B", routes}};
        QCOMPARE(joinInBrief(withStock), "asks: Saw Mill | A 4 7 | B 6 2 [h]");
        QCOMPARE(joinInBrief(withStock, "--sheet A"), "Left Right | Top 12 20 | Low 5 15");
    }

    void theStagesMayComeFromAJoinedSheet() {
        QCOMPARE(joinInBrief({{"A", "Job,Step,Code,Time\nA,10,c1,5\nA,20,c2,6\nB,10,c1,3\nB,20,c2,4"},
                              {"B", "Job,Line\nA,North\nB,South"}},
                             "--orientation long --roles A=job,E=stage"),
                 "North South | A 11 - | B - 7");
    }

    void joinsAWideTableAndFurtherLists() {
        const TableReading reading =
            readTable(workbookOf({{"Orders", "Order,Item,Customer\nS1,Lid,North\nS2,Lid,South"},
                                  {"Times", "Item,Saw,Mill\nProcessors,2,1\nLid,5,6\nCap,1,2"},
                                  {"Customers", "Customer,Priority\nNorth,High\nSouth,Low\nWest,Low"}}));
        QCOMPARE(readingInBrief(reading), "Saw/2 Mill | S1 5 6 | S2 5 6");
        QCOMPARE(reading.data->jobs[0].weight, 3);
        QVERIFY(reading.layout.joined);
        QCOMPARE(joinInBrief({{"Plan", "Job,Saw,Mill\nA,5,6\nB,1,2"}, {"Dates", "Job,Due\nB,9\nA,20"}}),
                 "Saw Mill | A 5 6 due 20 | B 1 2 due 9");
    }

    void namesJobsByTwoColumnsOrByTheirRows() {
        QCOMPARE(joinInBrief({{"A", "Order,Product,Qty\nS1,Lid,1\nS1,Cap,2\nS2,Lid,3"}, {"B", twoRoutings}}),
                 "Saw Mill | S1 Lid 2 3 | S1 Cap 2 - | S2 Lid 6 9 [min]");
        QCOMPARE(joinInBrief({{"A", "Product,Qty\nLid,1\nLid,2\nCap,1"}, {"B", twoRoutings}}),
                 "asks: Saw Mill | #1 Lid 2 3 | #2 Lid 4 6 | #3 Cap 1 - [min]");
    }

    void leavesOtherPlansAlone() {
        const std::string plan = "Job,Saw,Mill\nA,5,6\nB,1,2";
        QCOMPARE(joinInBrief({{"May", plan}, {"June", "Job,Saw,Mill,Due\nA,7,7,1\nB,8,8,1"}}),
                 "Saw Mill | A 5 6 | B 1 2");
        QCOMPARE(joinInBrief({{"Plan", plan}, {"More", "Job,Setup (min)\nA,7\nB,8"}}),
                 "Saw Mill | A 5 6 | B 1 2");
        QCOMPARE(joinInBrief({{"Plan", plan}, {"Dates", "Job,Due\nB,9\nA,20"}}, "--join none"),
                 "Saw Mill | A 5 6 | B 1 2");
    }

    void takesOnlyCountsOfMachinesForProcessors() {
        const auto withList = [](const char* list) {
            return joinInBrief({{"Plan", "Job,Saw,Mill\nA,5,6\nB,1,2"}, {"List", list}}).section(" |", 0, 0);
        };
        QCOMPARE(withList("Name,Group\nOld,Saw\nNew,Saw\nBig,Mill"), "Saw/2 Mill");
        QCOMPARE(withList("Stage,Cost per hour,Workers,Machines\nSaw,40,5,2\nMill,30,4,3"), "Saw/2 Mill/3");
        QCOMPARE(withList("Stage,Hours per day\nSaw,8\nMill,16"), "Saw Mill");
        QCOMPARE(withList("Stage,Kap\nSaw,8\nMill,16"), "asks: Saw/8 Mill/16");
        VERIFY_CONTAINS(withList("Stage,Machines\nSaw,2000\nMill,1"),
                        R"(sheet "List", cell B2: found 2,000 processors)");
    }

    void anOrderWithoutARoutingIsAQuestion() {
        const TableReading reading = readTable(
            workbookOf({{"A", "Order,Product,Qty\nS1,Lid,1\nS2,Rod,2\nS3,Cap,1"}, {"B", twoRoutings}}));
        QCOMPARE(readingInBrief(reading), "asks: Saw Mill | S1 2 3 | S3 1 - [min]");
        VERIFY_CONTAINS(reading.fault->what(), R"(leaves out "S2")");
    }

    void aFaultNamesTheCellItCameFrom() {
        VERIFY_CONTAINS(joinInBrief({{"A", "Week 3\n\nOrder,Product,Qty\nS1,Cap,1\nS2,Lid,2\nS3,Lid,many"},
                                     {"B", twoRoutings}}),
                        R"(sheet "A", cell C6: found "many")");
        VERIFY_CONTAINS(joinInBrief({{"A", "Order,Product,Qty\nS1,Cap,1\nS2,Lid,2"},
                                     {"B", std::string(twoRoutings) + "\nCap,20,Mill,soon"}}),
                        R"(sheet "B", cell D5: found "soon")");
    }

    void refusesAJoinPastTheLimits() {
        std::string orders = "Order,Product,Qty\n";
        std::string routings = "Product,Step,Work centre,min/pc\n";
        for (int index = 1; index <= 3'000; ++index) {
            orders += "S" + std::to_string(index) + ",Lid,1\n";
            routings +=
                index <= 90 ? "Lid," + std::to_string(index) + ",M" + std::to_string(index) + ",2\n" : "";
        }
        VERIFY_CONTAINS(joinInBrief({{"A", orders}, {"B", routings}}),
                        "would give 3,000 jobs in 270,000 rows");
    }
};

CDADS_SUITE(JoinTest, "join")

} // namespace cdads::testing

#include "join_test.moc"
