#include "core/io/sheet/readers.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace cdads::testing {
namespace {

QString fieldsOf(const JobData& job) {
    QStringList fields;
    for (const JobField& field : job.fields) {
        fields << QString::fromStdString(field.name + '=' + field.value);
    }
    return fields.join(", ");
}

QString nonsenseWord(Random& random) {
    QString word = "Z";
    for (int syllable = 0; syllable < 3; ++syllable) {
        word +=
            QString(QString("bdgkmprv").at(random.between(0, 7))) + QString("aou").at(random.between(0, 2));
    }
    return word;
}

/// A title and a value for each job. Each kind differs from durations in its title or in its values.
QStringList unrelatedColumn(int jobs, Random& random) {
    const int kind = random.between(0, 8);
    const int constant = random.between(1, 40);
    const QStringList known{"Price", "Customer no", "Qty", "Width", "Material cost", "Menge", "Prix"};
    const QStringList measures{" (mm)", " [kg]", " (°C)", " (€)", " %"};
    QStringList cells{kind == 0
                          ? known.at(random.between(0, 6))
                          : nonsenseWord(random) + (kind == 1 ? measures.at(random.between(0, 4)) : "")};
    for (int job = 1; job <= jobs; ++job) {
        const QString likeADuration = QString::number(random.between(1, 40));
        cells << QStringList{likeADuration,
                             likeADuration,
                             QString::number(random.between(100'000, 999'999)),
                             QString::number(random.between(500, 9'000)),
                             QString::number(constant),
                             QString::number(job),
                             QString("%1.%2").arg(random.between(1, 40)).arg(10 * random.between(1, 9) + 9),
                             likeADuration + " kg",
                             '$' + likeADuration}
                     .at(kind);
    }
    return cells;
}

/// The columns of a table, each beginning with its title.
QByteArray csvOf(const std::vector<QStringList>& columns) {
    QString text;
    for (int row = 0; row < columns.front().size(); ++row) {
        for (const QStringList& column : columns) {
            text += column[row] + (&column == &columns.back() ? '\n' : ',');
        }
    }
    return text.toUtf8();
}

std::vector<QStringList> randomWideTable(int jobs, const QString& unit, Random& random) {
    std::vector<QStringList> columns{{"Order"}};
    for (int stage = random.between(3, 6); stage > 0; --stage) {
        columns.push_back({nonsenseWord(random) + QChar('a' + stage) + unit});
    }
    for (int job = 0; job < jobs; ++job) {
        for (QStringList& column : columns) {
            column << (&column == columns.data() ? QString("W%1").arg(job)
                                                 : QString::number(random.between(5, 40)));
        }
    }
    return columns;
}

std::vector<QStringList> asRowForEachTask(const std::vector<QStringList>& wide) {
    std::vector<QStringList> columns{{"Order"}, {"Where"}, {"Time"}};
    for (int job = 1; job < wide.front().size(); ++job) {
        for (std::size_t stage = 1; stage < wide.size(); ++stage) {
            columns[0] << wide[0][job];
            columns[1] << wide[stage][0];
            columns[2] << wide[stage][job];
        }
    }
    return columns;
}

} // namespace

class TableEvidenceTest : public QObject {
    Q_OBJECT

private slots:
    void aMachineMayStandBesideEachTime_data() {
        addTableRows({
            {"Job,Op1 machine,Op1 time,Op2 machine,Op2 time\nA,Saw,5,Mill,6\nB,Mill,3,Wash,4\nC,Wash,2,,",
             "Saw Mill Wash | A 5 6 - | B - 3 4 | C - - 2"},
            {"Job,Machine 1,Time 1,Machine 2,Time 2\nA,1,5,2,6\nB,2,3,3,4", "1 2 3 | A 5 6 - | B - 3 4"},
            {"Job,Cut,Cut machine,Weld,Weld machine\nA,5,Old,6,Bay\nB,3,New,4,Bay",
             "Cut/2 Weld | A 5 6 | B 3 4"},
            {"Job,Cut machine,Cut time,Weld machine,Weld time\nA,1,5,1,6\nB,2,3,1,4",
             "Cut time/2 Weld time | A 5 6 | B 3 4"},
            {"Job,Machine 1,Machine 2,Machine 3\nA,1,5,2\nB,2,3,3",
             "Machine 1 Machine 2 Machine 3 | A 1 5 2 | B 2 3 3"},
            {"Job,Op1 machine,Op1 time,Op2 machine,Op2 time\nA,Saw,5,Mill,6\nB,Mill,3,Saw,4",
             "in different orders"},
            {"Job,Op1 machine,Op1 time,Op2 machine,Op2 time\nA,Saw,5,Saw,6\nB,Saw,3,Mill,4",
             "cell D2: the job is at"},
            {"Job,Op1 machine,Op1 time,Op2 machine,Op2 time\nA,Saw,5,Mill,6\nB,Mill,3,,4",
             "cell D3: found an empty cell"},
        });
    }
    void aMachineMayStandBesideEachTime() { compareReading(); }

    void aWordForTimeMayQualifyAnother_data() {
        addTableRows({
            {"Job,Stage,Std Mins\nA,Cut,5\nA,Weld,6\nB,Cut,3\nB,Weld,4", "Cut Weld | A 5 6 | B 3 4 [min]"},
            {"Job,Stage,Zeit Std\nA,Cut,5\nA,Weld,6\nB,Cut,3\nB,Weld,4", "Cut Weld | A 5 6 | B 3 4 [h]"},
            {"Job,Stage,tu,std_time\nA,Cut,hrs,1\nA,Weld,mins,6\nB,Cut,mins,3\nB,Weld,mins,4",
             "Cut Weld | A 60 6 | B 3 4 [min]"},
            {"Job,Stage,Run No,Time\nA,Cut,71,5\nA,Weld,72,6\nB,Cut,73,3\nB,Weld,79,4",
             "Cut Weld | A 5 6 | B 3 4"},
            {"Job,Saw,Mill,Run ID\nA,5,6,12\nB,3,4,17", "Saw Mill | A 5 6 | B 3 4"},
            {"Job,Stage,RunQty,min/pc\nA,Cut,5,2\nA,Weld,4,1\nB,Cut,3,1\nB,Weld,2,3",
             "Cut Weld | A 10 4 | B 3 6 [min]"},
            {"Time unit,min\nJob,Saw,UPH\nProcessors,1,1\nA,5,7", "Saw UPH | A 5 7 [min]"},
            {"Job,Qty,Saw (min/pc)\nProcessors,,1\nA,5,7", "Saw | A 35 [min]"},
            {"Time unit,hh.mm\nJob,Saw\nProcessors,1\nA,1.75", "Saw | A 1.75 [hh.mm]"},
        });
    }
    void aWordForTimeMayQualifyAnother() { compareReading(); }

    void structureShowsARowForEachTask_data() {
        constexpr const char* plan = "Pi Fr | A 5 6 | B 3 4";
        addTableRows({
            {"Zak,Prac,Norma\nA,Pi,5\nA,Fr,6\nB,Pi,3\nB,Fr,4", plan},
            {"Prac,Zak,Norma\nPi,A,5\nFr,A,6\nPi,B,3\nFr,B,4\nPi,C,1\nFr,C,2",
             "asks: Pi Fr | A 5 6 | B 3 4 | C 1 2"},
            {"x1,pos1,kde,kolik\nA,20,Fr,6\nA,10,Pi,5\nB,10,Pi,3\nB,20,Fr,4", plan},
            {"tk,vh,kesto\nA,1,5\nA,2,6\nB,1,3\nB,2,4", "1 2 | A 5 6 | B 3 4"},
            {"tk,vh,paikka,kesto\n7001,10,Pi,5\n7001,20,Fr,6\n7002,10,Pi,3\n7002,20,Fr,4",
             "Pi Fr | 7001 5 6 | 7002 3 4"},
            {"Id,Zak,Prac,Norma\n1,A,Pi,5\n2,A,Fr,6\n3,B,Pi,3\n4,B,Fr,4", plan},
            {"Zak,Kus,Prac,Norma\nS1,A,Pi,5\nS1,A,Fr,6\nS1,B,Pi,3\nS1,B,Fr,4\nS2,A,Pi,1\nS2,A,Fr,2",
             "Pi Fr | S1 A 5 6 | S1 B 3 4 | S2 A 1 2"},
            {"Zak,Pos,Kde,Norma\n51,1,Pi,2\n51,1,Fr,5\n51,2,Pi,4\n51,2,Fr,3\n52,1,Pi,6\n52,1,Fr,2\n52,2,Pi,"
             "1\n52,2,Fr,4",
             "Pi Fr | 51 1 2 5 | 51 2 4 3 | 52 1 6 2 | 52 2 1 4"},
            {"Zak,C.op.,Kde,Norma\nA,5,Pi,8\nA,10,Fr,6\nA,15,Bo,2\nB,5,Pi,3\nB,10,Bo,4",
             "Pi Fr Bo | A 8 6 2 | B 3 - 4"},
            {"Job,Stage,Setup (min),Process (min)\nA,Pi,1,4\nA,Fr,1,5\nB,Pi,1,2\nB,Fr,2,2",
             "Pi Fr | A 5 6 | B 3 4 [min]"},
            {"Job,Stage,Setup,Process\nA,Pi,2,3\nA,Fr,1,5\nB,Pi,1,2\nB,Fr,1,3", plan},
            {"Zak,Kde,Od,Do\nA,Pi,8:00,8:05\nA,Fr,8:05,8:11\nB,Pi,8:05,8:08\nB,Fr,8:11,8:15\nC,Pi,9:00,9:"
             "01\nC,Fr,9:01,9:03",
             "Pi Fr | A 5 6 | B 3 4 | C 1 2 [min]"},
            {"OF,Scie réglage,Scie marche,Four réglage,Four marche\nA,1,4,2,4\nB,1,2,1,3",
             "Scie Four | A 5 6 | B 3 4"},
            {"j,d_j,p_1j,p_2j\n1,9,5,6\n2,8,3,4", "p_1j p_2j | 1 5 6 due 9 | 2 3 4 due 8"},
            {"Zak,Co,Kde,Norma\nA,Drill,CNC,5\nA,Paint,Booth,6\nB,Mill,CNC,7\nB,Paint,Booth,2",
             "CNC Booth | A 5 6 | B 7 2"},
            {"Job,Stage,Machine,Time\nA,Cut,Old,5\nA,Weld,Bay,6\nB,Cut,New,3\nB,Weld,Bay,4",
             "Cut/2 Weld | A 5 6 | B 3 4"},
            {"Zak,Co,Kde,Norma\nA,Cut,Saw 1,5\nA,Weld,Bay 1,6\nB,Cut,Saw 2,3\nB,Weld,Bay 1,4",
             "Cut/2 Weld | A 5 6 | B 3 4"},
            {"Job,Stage,Machine,Time\nA,Cut,1,5\nA,Weld,1,6\nB,Cut,2,3\nB,Weld,1,4",
             "asks: Cut/2 Weld | A 5 6 | B 3 4"},
            {"Job,Operation,Work "
             "centre,Time\nA,Drill,CNC,5\nA,Tap,CNC,1\nA,Paint,Booth,6\nB,Mill,CNC,7\nB,Paint,Booth,2",
             "CNC Booth | A 6 6 | B 7 2"},
            {"Order,Item,Saw,Mill\nS1,Lid,5,6\nS1,Cap,3,4\nS2,Lid,1,2",
             "Saw Mill | S1 Lid 5 6 | S1 Cap 3 4 | S2 Lid 1 2"},
            {"Order,Model,Tint,Saw,Mill\nS1,Lid,Red,5,6\nS2,Lid,Blue,3,4\nS3,Cap,Red,1,2\nS4,Cap,Blue,7,9",
             "Saw Mill | S1 5 6 | S2 3 4 | S3 1 2 | S4 7 9"},
        });
    }
    void structureShowsARowForEachTask() { compareReading(); }

    void otherListsAreNoTablesOfJobs_data() {
        addTableRows({
            {"Von;Nach;Minuten\nRot;Blau;10\nRot;Gelb;30\nBlau;Rot;15\nGelb;Rot;5\nGelb;Blau;5",
             "list of changeovers"},
            {"Machine,From,To,Time\nSaw,Red,Blue,10\nSaw,Blue,Red,15\nMill,Red,Blue,4\nMill,Blue,Red,6",
             "list of changeovers"},
            {"Z,Red,Blue,White\nWhite,5,5,0\nRed,0,10,30\nBlue,15,0,25", "table of changeovers"},
            {"Supplier,Rating,Distance\nNorth,4,120\nSouth,5,80", "not a table of jobs"},
            {"Item,Price,Stock,Weight (kg)\nNut,0.2,500,1\nBolt,0.4,200,2", "no table of jobs"},
            {"Zbozi;Cena;Zasoba\nNut;2;50\nBolt;4;20", "asks: Zasoba | Nut 50 | Bolt 20"},
        });
    }
    void otherListsAreNoTablesOfJobs() { compareReading(); }

    void doubtfulColumnsAreAskedAbout_data() {
        addTableRows({
            {"Job,Rajz,Saw,Mill\nA,4711,5,6\nB,3922,3,4\nC,5013,7,2",
             "asks: Saw Mill | A 5 6 | B 3 4 | C 7 2"},
            {"Job,Saw,Ar,Mill\nA,5,12.99,6\nB,3,4.49,4", "asks: Saw Mill | A 5 6 | B 3 4"},
            {"Job,Sor,Saw,Mill\nA,1,5,6\nB,2,3,4\nC,3,7,2\nD,4,1,1",
             "asks: Saw Mill | A 5 6 | B 3 4 | C 7 2 | D 1 1"},
            {"Job,Saw,Mill,Oven\nA,5,6,9\nB,3,4,9\nC,7,2,9\nD,1,1,9",
             "asks: Saw Mill Oven | A 5 6 9 | B 3 4 9 | C 7 2 9 | D 1 1 9"},
            {"Job,Db,Saw (min),Mill (min)\nA,8,5,6\nB,2,3,4", "asks: Saw Mill | A 5 6 | B 3 4 [min]"},
            {"Job,Db,M1,M2\nA,8,5,6\nB,2,3,4", "asks: M1 M2 | A 5 6 | B 3 4"},
            {"Job,Saw,Cut to length\nA,5,6\nB,3,4", "asks: Saw | A 5 | B 3"},
            {"Job,Saw,Cut to length\nA,5,6\nB,3,4", "Saw Cut to length | A 5 6 | B 3 4",
             "--roles C=duration"},
            {"Job,Hossz (mm),Ho (°C),Saw,Ar [€]\nA,5,6,7,8\nB,1,2,3,4", "asks: Saw | A 7 | B 3"},
            {"Job,Rajz,Saw,Mill\nA,471123,5,6\nB,392207,3,4", "Saw Mill | A 5 6 | B 3 4"},
            {"Job,Mix,Prove,Bake\nA,10,480,25\nB,15,720,30\nC,10,600,20",
             "Mix Prove Bake | A 10 480 25 | B 15 720 30 | C 10 600 20"},
            {"Job,Order picking,Paint line,CAD,Bar cutting,Label printing\nA,1,2,4,8,3\nB,2,3,1,1,9",
             "Order picking Paint line CAD Bar cutting Label printing | A 1 2 4 8 3 | B 2 3 1 1 9"},
            {"Job,Saw,Workers,Mill\nA,5,2,6\nB,3,1,4", "Saw Mill/2 | A 5 6x2 | B 3 4", "--roles C=size:D"},
            {"Job,Saw,Mill\nA,5,1d 2h\nB,3,2d 1h", "cell C2: found \"1d 2h\""},
            {"Job,Saw,Mill\nA,5,#BEZUG!\nB,3,#BEZUG!", "cell C2: found the error"},
        });
    }
    void doubtfulColumnsAreAskedAbout() { compareReading(); }

    void partsOfATaskAddUp_data() {
        constexpr const char* plan = "Saw Mill | A 6 8 | B 4 6";
        addTableRows({
            {"Job,Saw setup,Saw,Mill setup,Mill\nA,1,5,2,6\nB,1,3,2,4", plan},
            {"Job,Rüstzeit Saw,Rüstzeit Mill,Laufzeit Saw,Laufzeit Mill\nA,1,2,5,6\nB,1,2,3,4", plan},
            {"Job,Saw,,Mill,\n,Setup,Run,Setup,Run\nA,1,5,2,6\nB,1,3,2,4", plan},
            {"Job,Saw,Setup,Mill,Setup\nA,5,1,6,2\nB,3,1,4,2", plan},
            {"Job,Saw elo,Saw fo,Mill elo,Mill fo\nA,1,5,2,6\nB,1,3,2,4", "asks: Saw Mill | A 6 8 | B 4 6"},
            {"Job,Setup,Print,Fold\nA,1,5,2\nB,1,3,4", "Setup Print Fold | A 1 5 2 | B 1 3 4"},
            {"Job,Paint prep,Paint,Fold\nA,1,5,2\nB,1,3,4", "Paint prep Paint Fold | A 1 5 2 | B 1 3 4"},
            {"Job,Saw 1,Saw 2,Mill 1,Mill 2\nA,1,5,2,7\nB,2,3,4,1",
             "Saw 1 Saw 2 Mill 1 Mill 2 | A 1 5 2 7 | B 2 3 4 1"},
            {"Job,Machine,Load time,Cutting time\nA,Saw,1,5\nA,Mill,2,6\nB,Saw,1,3\nB,Mill,2,4", plan},
            {"Job,Machine,Setup,Run,Total time\nA,Saw,1,5,6\nA,Mill,2,6,8\nB,Saw,1,3,4\nB,Mill,2,4,6", plan},
            {"Job,Machine,Time,Actual time\nA,Saw,6,7\nA,Mill,8,9\nB,Saw,4,4\nB,Mill,6,5", plan},
            {"Job,Machine,Sollzeit,Messzeit\nA,Saw,6,7\nA,Mill,8,9\nB,Saw,4,4\nB,Mill,6,5",
             "asks: Saw Mill | A 6 8 | B 4 6"},
            {"Job,Machine,Time,Queue time\nA,Saw,6,1\nA,Mill,8,30\nB,Saw,4,4\nB,Mill,6,5",
             "asks: Saw Mill | A 6 8 | B 4 6"},
            {"Zak,Prac,Ta,Tb\nA,Saw,2,4\nA,Mill,2,6\nB,Saw,1,3\nB,Mill,3,3",
             "asks: Saw Mill | A 6 8 | B 4 6"},
            {"Job,Machine,Start,End\nA,Saw,0,6\nA,Mill,6,14\nB,Saw,6,10\nB,Mill,14,20", plan},
            {"Zak,Prac,Od,Do\nA,Saw,0,6\nA,Mill,6,14\nB,Saw,6,10\nB,Mill,14,20",
             "asks: Saw Mill | A 6 8 | B 4 6"},
            {"Job,Saw start,Saw end,Mill start,Mill end\nA,8:00,8:30,23:30,0:15\nB,8:30,9:45,,",
             "Saw Mill | A 30 45 | B 75 - [min]"},
            {"Zak,Prac,Od,Do\nA,Saw,1.6.2026 8:00,1.6.2026 9:30\nA,Mill,1.6.2026 15:00,2.6.2026 "
             "9:00\nB,Saw,1.6.2026 9:30,1.6.2026 10:00",
             "Saw Mill | A 90 120 | B 30 - [min]", "--start 2026-06-01"},
            {"Job,Machine,Start,End\nA,Saw,5,2\nA,Mill,6,14\nB,Saw,6,10",
             "cell D2: the task ends at \"2\", before it starts"},
        });
    }
    void partsOfATaskAddUp() { compareReading(); }

    void quantitiesAndUnitsApply_data() {
        addTableRows({
            {"Zak,Db,Saw (min/db),Mill (s/db)\nA,10,2,30\nB,3,1,20", "Saw Mill | A 1200 300 | B 180 60 [s]"},
            {"Job,Qty,Saw (min/100 pcs)\nA,250,10", "Saw | A 25 [min]"},
            {"Job,Qty,Saw (pcs/h)\nA,100,30", "Saw | A 200 [min]"},
            {"Job,Length (m),Saw (m/min)\nA,100,20\nB,30,10", "Saw | A 5 | B 3 [min]"},
            {"Job,Qty,Saw (min/job)\nA,100,30", "Saw | A 30 [min]"},
            {"Job,Lot size,Machine,Setup (h),Hours per piece\nA,10,Saw,1,0.5\nA,,Mill,0,0.1\nB,4,Saw,1,0.5",
             "Saw Mill | A 6 1 | B 3 - [h]"},
            {"Job,Qty,Machine,Cycle time\nA,10,Saw,2\nA,10,Mill,3\nB,4,Saw,1",
             "asks: Saw Mill | A 20 30 | B 4 -"},
            {"Job,Qty,Saw,Mill\nA,10,2,3", "Saw Mill | A 2 3"},
            {"Job,Qty,Saw,Mill\nA,10,2,3", "Saw Mill | A 20 30", "--roles C:D=per-piece"},
            {"Job,Qty,Saw (min/pc)\nA,10,2\nB,,3", "cell B3: found an empty cell, expected the quantity"},
            {"Job,Saw (min/pc)\nA,2", "asks: Saw | A 2 [min]"},
            {"Job,Qty,Saw (xq/zz)\nA,10,2", "asks: Saw (xq/zz) | A 20"},
            {"Job,Stage,Time,Jedn\nA,Saw,2,godz.\nA,Mill,30,min\nB,Saw,1,godz.",
             "Saw Mill | A 120 30 | B 60 - [min]"},
            {"Job,Stage,Time,Unit\nA,Saw,2,h\nA,Mill,30,min\nB,Saw,1,kg",
             "cell D4: found \"kg\", expected a unit of time"},
            {"Job,Saw (saat),Mill (dakika)\nA,2,30", "Saw Mill | A 120 30 [min]"},
            {"All times in minutes\n\nJob,Saw,Mill\nA,2,30", "Saw Mill | A 2 30 [min]"},
            {"Job,Saw,Mill\nA,PT1H30M,1h05\nB,2 Std 15 Min,1m 30s", "Saw Mill | A 5400 3900 | B 8100 90 [s]"},
            {"Job,Saw (hh.mm)\nA,1.3\nB,0.45", "Saw | A 90 | B 45 [min]"},
            {"Job,Saw (hh.mm)\nA,1.75", "expected hours and minutes"},
            {"Job,Saw (h),Mill (h)\nA,1.30,0.45\nB,2.15,1.00", "asks: Saw Mill | A 90 45 | B 135 60 [min]"},
            {"Job,Saw (h),Mill (h)\nA,1.30,0.75\nB,2.15,1.00", "Saw Mill | A 1.3 0.75 | B 2.15 1 [h]"},
        });
    }
    void quantitiesAndUnitsApply() { compareReading(); }

    void datesInAnySpelling_data() {
        constexpr const char* start = "--start '2026-06-01 08:00' --time-unit h";
        addTableRows({
            {"Job,Saw,Due\nA,1,2026-W23\nB,1,KW 24", "Saw | A 1 due 40 | B 1 due 80 [h]", start},
            {"Job,Saw,Due week\nA,1,23", "Saw | A 1 due 40 [h]", start},
            {"Job,Saw,Due\nA,1,2 czerwca 2026\nB,1,3. kesäkuuta 2026\nC,1,4 июня 2026 г.\nD,1,mar. 2 "
             "juin\nE,1,5 Haziran 2026",
             "Saw | A 1 due 16 | B 1 due 24 | C 1 due 32 | D 1 due 16 | E 1 due 40 [h]", start},
            {"Job,Saw,Due\nA,1,2.6.\nB,1,6月3日\nC,1,15/6", "Saw | A 1 due 16 | B 1 due 24 | C 1 due 88 [h]",
             start},
            {"Job,Saw,Due\nA,1,2 listopada 2026", "asks: Saw | A 1 due 888 [h]", start},
            {"Job,Saw,Due\nA,1,2 listopada 2026", "Saw | A 1 due 720 [h]",
             "--start 2026-06-01 --time-unit h --language hr"},
            {"Job,Saw,Due\nA,1,2026-06-02 00:00\nB,1,2026-06-02 10:00", "Saw | A 1 due 8 | B 1 due 10 [h]",
             start},
            {"Job,Saw,Due\nA,1,2026-06-02\nB,1,46175", "cell C3: found \"46175\", expected a date", start},
            {"Job,Saw,Hatar\nA,1,2026-06-02", "Saw | A 1 due 16 [h]", start},
            {"Job,Saw,Felv,Hatar\nA,1,2026-05-02,2026-06-02", "asks: Saw | A 1 due 16 [h]", start},
            {"Job,Machine,Time,Due\nA,Saw,1,2.6.2026\nA,Mill,1,3.6.2026\nB,Saw,1,",
             R"(found "3.6.2026", but an earlier row of this job says "2.6.2026")", start},
            {"Job,p,r,d,w\n1,4,2,12,2\n2,3,0,15,1", "p | 1 4 from 2 due 12 | 2 3 due 15"},
        });
    }
    void datesInAnySpelling() { compareReading(); }

    void prioritiesBecomeWeights() {
        const auto weights = [](const char* first, const char* second, const char* flags = "") {
            const TableReading reading =
                readingOf(QString("Job,Saw,Due,Prio\nA,1,5,%1\nB,2,5,%2").arg(first, second).toUtf8(), flags);
            const InstanceData& plan = reading.data ? *reading.data : reading.guess.value();
            return QString("%1%2 %3")
                .arg(reading.data ? "" : "asks: ")
                .arg(plan.jobs[0].weight)
                .arg(plan.jobs[1].weight);
        };
        QCOMPARE(weights("Hoch", "niedrig"), "3 1");
        QCOMPARE(weights("1 - Urgent", "3 - Normal"), "4 2");
        QCOMPARE(weights("1", "3"), "asks: 3 1");
        QCOMPARE(weights("1", "3", "--priorities 1-lowest"), "1 3");
        QCOMPARE(weights("Gold", "Tin"), "asks: 2 2");
        QCOMPARE(weights("Gold", "Tin", "--priorities gold=9,Tin=0"), "9 0");
        VERIFY_CONTAINS(notesOnTable("Job,Saw,Priority\nA,1,Low\nB,2,High\nC,2,"),
                        R"("High" = 3, "Low" = 1, none = 2)");
    }

    void otherColumnsBecomeFields() {
        QCOMPARE(
            fieldsOf(readingOf("No.,Job,Tint,Tint,Qty,Saw\n1,A,Red,,007,1\n2,B,,Blue,2,4").data->jobs[0]),
            "Tint=Red, Qty=007");
        QCOMPARE(
            fieldsOf(
                readingOf("Job,Customer,Machine,Note,Time\nA,North,Saw,a,1\nA,North,Mill,b,2\nB,South,Saw,,1")
                    .data->jobs[0]),
            "Customer=North, Note=a; b");
    }

    void saysWhatItReadAndWhatItDidNotUse() {
        const QString notes = notesOnTable("Plan start,2026-06-01,08:00\nShifts,Mon-Fri 9-5,Sat 8-10,by "
                                           "agreement\nHolidays,2.6.2026,3.6.2026 12:00-17:00\n"
                                           "Job,Saw (h),Due\nMachines,2,7\nLid,1,\nLid,2,");
        for (const char* part : {R"(the stage is "Saw" (2 machines))", "starts on 2026-06-01 08:00",
                                 "Mon-Fri 09:00-17:00; Sat 08:00-10:00",
                                 "holidays 2026-06-02; 2026-06-03 12:00 to 2026-06-03 17:00",
                                 R"(cell D2 ("by agreement"))", R"(cell C5 ("7"))", R"(same name: "Lid")"}) {
            VERIFY_CONTAINS(notes, part);
        }
    }

    /// The twin is the table without the added columns.
    void unrelatedColumnsNeverGiveAnotherPlan() {
        int opened = 0;
        int asked = 0;
        for (int seed = 0; seed < 600; ++seed) {
            Random random(seed);
            const int shape = seed % 3;
            std::vector<QStringList> columns =
                randomWideTable(random.between(5, 12), shape == 1 ? " (min)" : "", random);
            columns = shape == 2 ? asRowForEachTask(columns) : columns;
            const TableReading plain = readingOf(csvOf(columns));
            QVERIFY2(plain.data, csvOf(columns));
            for (int added = random.between(1, 2); added > 0; --added) {
                QStringList column = unrelatedColumn(static_cast<int>(columns.front().size()) - 1, random);
                // Where the table marks its durations, even a column just like them must not become one.
                for (int row = 0; shape > 0 && added == 2 && row < column.size(); ++row) {
                    column[row] = row == 0 ? nonsenseWord(random) : QString::number(random.between(5, 40));
                }
                columns.insert(columns.begin() + random.between(1, static_cast<int>(columns.size())), column);
            }
            const TableReading reading = readingOf(csvOf(columns));
            QVERIFY2(reading.hasOpenQuestions() ||
                         (reading.data && inBrief(*reading.data) == inBrief(*plain.data)),
                     csvOf(columns));
            ++(reading.data ? opened : asked);
        }
        QVERIFY(opened > 100 && asked > 100);
    }
};

CDADS_SUITE(TableEvidenceTest, "table_evidence")

} // namespace cdads::testing

#include "table_evidence_test.moc"
