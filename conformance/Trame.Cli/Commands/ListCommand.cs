using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Conformance;
using Trame.Conformance.Formats;
using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Specs;

namespace Trame.Cli.Commands;

internal sealed class ListCommand : ToolCommand
{
    private readonly Argument<string> _spec = new("SPEC") { Description = SpecHelp, Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> _set = SetOption();

    public ListCommand()
        : base("list", "Lists the built-in specs, or the types, commands, settings and cases of one.") => AddAll(_spec, _set);

    protected override Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        if (parsed.GetValue(_spec) is not { } spec)
        {
            Terminal.Columns(BuiltInProtocols.Names.Select(name => new[] { name, SpecLoader.Load(name).Descriptor.Title }), indent: "");
            return Task.FromResult(ExitCode.Success);
        }

        ConformanceSuite suite = SuiteSettings.Load(spec, parsed.GetValue(_set));
        ProtocolDescriptor protocol = suite.Protocol.Descriptor;
        Dictionary<string, string> values = SettingText.Shown(suite.Settings).ToDictionary();
        Terminal.Heading($"{protocol.Name}: {protocol.Title}");
        Section("Frames", protocol.Types.Where(type => type.IsFrame).Select(Row));
        Section("Messages", protocol.Types.Where(type => !type.IsFrame).Select(Row));
        Section("Commands", protocol.Commands.Select(command => new[] { command.Name, command.Effect.Word(), command.Summary }));
        Section("Settings", protocol.Settings.Select(setting => Row(setting, values.GetValueOrDefault(setting.Name))));
        Section("State", protocol.State.Select(Row));
        Section("Cases", suite.Cases.Select(Row));
        return Task.FromResult(ExitCode.Success);
    }

    private static string[] Row(TypeDescriptor type) => [type.Name, string.Join(", ", type.Fields.Select(Marked))];

    private static string[] Row(FieldDescriptor setting, string? value) => [$"{setting.Name}={value}", setting.Summary];

    private static string[] Row(FieldDescriptor state)
    {
        string places = state.Presence == Presence.Repeated ? FormattableString.Invariant($".0 to {state.Name}.{state.MaxCount - 1}") : "";
        return [$"{state.Name}{places}={state.Default}", state.Summary];
    }

    private static string[] Row(ConformanceCase @case) => [@case.NeedsDevice ? @case.Effect.Word() : "codec", @case.Id];

    private static string Marked(FieldDescriptor field) =>
        field.Presence switch
        {
            Presence.Optional or Presence.Choice => $"{field.Name}?",
            Presence.Repeated => $"{field.Name}[]",
            Presence.Computed => $"{field.Name} (computed)",
            _ => field.Name,
        };

    private static void Section(string title, IEnumerable<string[]> rows)
    {
        if (rows.Any())
        {
            Terminal.Heading($"\n{title}");
            Terminal.Columns(rows);
        }
    }
}
