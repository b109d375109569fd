// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/cli/commands.h"

#include <CLI/CLI.hpp>

namespace takeline::cli {

using Option = CLI::Option;

/// Declares one command's options, and keeps what they are given in Takeline's own types.
class Command
{
public:
    Command(CLI::App& parser, const char* name, const QString& help)
        : m_app(parser.add_subcommand(name, help.toStdString()))
    {
    }

    /// `convert` turns the text into a value, or says what is wrong with it.
    template <typename Convert, typename Store>
    Option* option(const char* name, const char* valueName, const QString& help, Convert convert, Store store)
    {
        const auto apply = [=](const std::string& text) {
            const auto value = convert(QString::fromStdString(text));
            if (!value)
                throw CLI::ValidationError(name, value.error().message.text().toStdString());
            store(*value);
        };
        return m_app->add_option_function<std::string>(name, apply, help.toStdString())->type_name(valueName);
    }

    Option* text(const char* name, const char* valueName, const QString& help, QString& target)
    {
        const auto convert = [](const QString& text) -> Result<QString> {
            if (text.isEmpty())
                return fail(Tr::tr("the value is empty"));
            return text;
        };
        return option(name, valueName, help, convert, [&target](const QString& value) { target = value; });
    }

    template <typename T, typename Target>
    Option* number(const char* name, const char* valueName, const QString& help, double least, double most,
                   Target& target)
    {
        const auto convert = [=](const QString& text) -> Result<double> {
            bool isNumber = false;
            const double value = std::is_integral_v<T> ? text.toLongLong(&isNumber) : text.toDouble(&isNumber);
            if (isNumber && value >= least && value <= most)
                return value;
            return fail((std::is_integral_v<T> ? Tr::tr("\"%1\" is not a whole number from %2 to %3")
                                               : Tr::tr("\"%1\" is not a number from %2 to %3"))
                            .arg(text, QString::number(least), QString::number(most, 'f', 0)));
        };
        return option(name, valueName, help, convert, [&target](double value) { target = T(value); });
    }

    template <typename T, typename Target>
    void choice(const char* name, const QStringList& choices, const QString& help,
                std::optional<T> (*lookUp)(const QString&), Target& target)
    {
        const auto convert = [=](const QString& text) -> Result<T> {
            if (const std::optional<T> value = lookUp(text))
                return *value;
            return fail(Tr::tr("\"%1\" is not one of: %2").arg(text, choices.join(u", "_s)));
        };
        option(name, qPrintable(choices.join(u'|')), help, convert, [&target](T value) { target = value; });
    }

    void flag(const char* name, const QString& help, bool& target)
    {
        m_app->add_flag(name, target, help.toStdString());
    }

    /// JSON is the same in every language, its sentences too.
    void json(const QString& help, bool& target)
    {
        flag("--json", help, target);
        m_app->final_callback([&target] {
            if (target)
                useLanguage(Language::English);
        });
    }

    Option* urls(const char* name, const QString& help, QList<Source>& target)
    {
        explainSources();
        const auto apply = [&target](const std::vector<std::string>& urls) { target = toSources(urls); };
        return m_app->add_option_function<std::vector<std::string>>(name, apply, help.toStdString())
            ->type_name("URL")
            ->check(isSourceUrl())
            ->required();
    }

    void explainSources(const QString& more = {}) { m_app->footer((sourceHelp() + more).toStdString()); }

    void controls(const char* name, const QString& help, ControlUrl::Use use, QList<ControlUrl>& target)
    {
        const auto apply = [=, &target](const std::vector<std::string>& texts) {
            for (const std::string& text : texts) {
                const Result<ControlUrl> url = ControlUrl::parse(QString::fromStdString(text), use);
                if (!url)
                    throw CLI::ValidationError(name, url.error().message.text().toStdString());
                target.append(*url);
            }
        };
        m_app->add_option_function<std::vector<std::string>>(name, apply, help.toStdString())->type_name("URL");
    }

    void input(const char* name, Input& target)
    {
        text(name, "", Tr::tr("A take, or a file in one of: %1").arg(readExtensions().join(u", "_s)), target.path)
            ->required();
        inputOptions(target);
    }

    void inputOptions(Input& target)
    {
        OpenOptions& options = target.options;
        const auto toUnit = [](const QString& text) -> Result<Convention> {
            if (const std::optional<Convention> unit = unitFromText(text))
                return *unit;
            return fail(
                Tr::tr("\"%1\" is no number of metres, nor one of: %2").arg(text, lengthUnitSymbols().join(u", "_s)));
        };
        option("--input-unit", qPrintable(lengthUnitSymbols().join(u'|') + u"|METRES"_s),
               Tr::tr("The input's unit, where it is guessed or stated wrongly"), toUnit,
               [&options](const Convention& unit) { options.unit = unit; });
        choice("--input-up", {u"x"_s, u"y"_s, u"z"_s, u"-x"_s, u"-y"_s, u"-z"_s},
               Tr::tr("The input's up axis, likewise"), upNamed, options.up);
        number<double>("--input-rate", "HZ", Tr::tr("The input's rate, likewise; its frames stay as they are"), 0.01,
                       100'000, options.rate);
        text("--names", "FILE.mnm", Tr::tr("Rename joints and markers by this map"), target.nameMap);
        text("--skeleton", "FILE", Tr::tr("The ASF of an AMC or the ASK of an SDL, where it is not found beside it"),
             options.hints.skeleton);
        flag("--zero-is-gap", Tr::tr("Take a marker at exactly 0, 0, 0 for one that was not seen"), options.zeroIsGap);
        flag("--keep-unseen", Tr::tr("Keep the coordinates of points that a C3D marks as not seen"),
             options.hints.keepsUnseen);
        flag("--scalar-last", Tr::tr("The quaternions of a BRD are x, y, z, w"), options.hints.scalarIsLast);
        corrections(Tr::tr("Decode a take with this setting of a source; may be repeated"), options.corrections);
    }

    /// Two or more, in any place among the options.
    void paths(const char* name, const QString& help, QStringList& target)
    {
        const auto apply = [&target](const std::vector<std::string>& texts) {
            for (const std::string& text : texts)
                target.append(QString::fromStdString(text));
        };
        m_app->add_option_function<std::vector<std::string>>(name, apply, help.toStdString())
            ->type_name("IN... OUT")
            ->expected(2, -1)
            ->required();
    }

    Option* corrections(const QString& help, QList<Correction>& target)
    {
        const auto apply = [&target](const std::vector<std::string>& texts) {
            for (const std::string& text : texts) {
                const Result<Correction> correction = Correction::parse(QString::fromStdString(text));
                if (!correction)
                    throw CLI::ValidationError("--set", correction.error().message.text().toStdString());
                target.append(*correction);
            }
        };
        return m_app->add_option_function<std::vector<std::string>>("--set", apply, help.toStdString())
            ->type_name("[SOURCE:]KEY=VALUE")
            ->allow_extra_args(false);
    }

    /// From --help.
    void hide() { m_app->group(""); }
    bool wasGiven() const { return m_app->parsed(); }

private:
    CLI::App* m_app;
};

} // namespace takeline::cli
