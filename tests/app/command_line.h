#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace cdads::testing {

struct Finished {
    int exitCode;
    QByteArray output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
};

inline Finished finish(QProcess& process) {
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline Finished runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    return finish(process);
}

inline Finished runCdads(const QStringList& arguments) {
    return runProgram(CDADS_PROGRAM, arguments);
}

} // namespace cdads::testing
