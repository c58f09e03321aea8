#include "core/version.h"
#include "ui/application.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>
#include <variant>

namespace {

constexpr int badUsage = 2;

int refuse(const QString& reason) {
    std::cerr << "error: " << reason.toStdString() << "\nRun with --help for more information.\n";
    return badUsage;
}

/// What to start with, or else the exit code. It needs no display, so that --help works anywhere.
std::variant<cdads::ui::StartRequest, int> readCommandLine(int argc, char** argv) {
    const QCoreApplication withoutDisplay(argc, argv);
    const QCommandLineOption help({"h", "help"}, "Print this help.");
    const QCommandLineOption version("version", "Print the version.");
    const QCommandLineOption solve("solve", "Start the search at once.");
    const QCommandLineOption instance("instance", "Which one, in a file that holds several.",
                                      "NAME-OR-NUMBER");
    const QCommandLineOption timeLimit("time-limit", "The search's limit.", "SECONDS");
    // QApplication reads this one itself.
    QCommandLineOption platform("platform", {}, "NAME");
    platform.setFlags(QCommandLineOption::HiddenFromHelp);
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.setApplicationDescription("Schedules hybrid flow shops with multiprocessor tasks.");
    parser.addOptions({help, version, solve, instance, timeLimit, platform});
    parser.addPositionalArgument("FILE", "The instance to open.", "[FILE]");

    if (!parser.parse(QCoreApplication::arguments())) {
        return refuse(parser.errorText());
    }
    if (parser.isSet(help) || parser.isSet(version)) {
        std::cout << (parser.isSet(help) ? parser.helpText().toStdString()
                                         : "cdads-studio " + std::string(cdads::version()) + '\n');
        return 0;
    }
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1 || (files.isEmpty() && parser.isSet(solve))) {
        return refuse("expected one file");
    }
    cdads::ui::StartRequest request{
        .file = files.value(0), .instance = parser.value(instance), .solve = parser.isSet(solve)};
    if (parser.isSet(timeLimit)) {
        request.timeLimit = parser.value(timeLimit).toDouble();
        if (!(request.timeLimit > 0)) {
            return refuse("--time-limit: expected a number of seconds above 0");
        }
    }
    return request;
}

} // namespace

int main(int argc, char** argv) {
    const auto commandLine = readCommandLine(argc, argv);
    const auto* request = std::get_if<cdads::ui::StartRequest>(&commandLine);
    if (request == nullptr) {
        return *std::get_if<int>(&commandLine);
    }
    const QApplication application(argc, argv);
    cdads::ui::setUpApplication();
    cdads::ui::MainWindow window;
    window.show();
    window.start(*request);
    return QApplication::exec();
}
