// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/language.h"
#include "core/devices/source.h"

#include <optional>

namespace CLI {
class App;
class Validator;
} // namespace CLI

namespace takeline {

enum class ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

/// What both programs do first, once there is an application object.
void setUpProgram(Language language);

/// Before any option or command is declared.
void translateHelp(CLI::App& parser);

/// Returns a status if the program should end now: after --help, --version or wrong usage.
std::optional<ExitStatus> parseArguments(CLI::App& parser, int argc, char** argv);

CLI::Validator isSourceUrl();
/// For URLs that isSourceUrl() has passed.
QList<Source> toSources(const std::vector<std::string>& urls);
/// Lists the protocols and their settings, for --help.
QString sourceHelp();

/// Results go to standard output; warnings and progress go to standard error.
void printResult(const QString& line);
void printNote(const QString& line);
/// To that many columns of a terminal, where a Japanese character takes two.
QString padded(const QString& text, qsizetype columns);
void printWarnings(const Facts& warnings);
ExitStatus printError(const QString& message);

} // namespace takeline
