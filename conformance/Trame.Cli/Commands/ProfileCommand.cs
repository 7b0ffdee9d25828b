using System.CommandLine;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Conformance.Profiles;

namespace Trame.Cli.Commands;

internal sealed class ProfileCommand : ToolCommand
{
    private readonly Argument<string[]> _specs = new("SPEC") { Description = SpecHelp, Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _output = new("--output")
    {
        Description = "Writes it to a new file, and not to standard output.",
        HelpName = "FILE",
    };

    public ProfileCommand()
        : base("profile", "Writes a device profile to fill in, for 'trame conform --profile'.") => AddAll(_specs, _output);

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        (string[] specs, string? path) = (parsed.GetRequiredValue(_specs), parsed.GetValue(_output));
        string folder = Path.GetDirectoryName(Path.GetFullPath(string.IsNullOrEmpty(path) ? "profile" : path)) ?? ".";
        DeviceProfile profile = DeviceProfile.Starter([.. specs.Select(spec => SpecLoader.Load(spec).Descriptor)]) with
        {
            Specs = [.. specs.Select(spec => SpecSource.IsPath(spec) ? Path.GetRelativePath(folder, spec) : spec)],
        };
        if (string.IsNullOrEmpty(path))
        {
            await Console.Out.WriteAsync(profile.ToJson());
            return ExitCode.Success;
        }

        await using StreamWriter file = File.Exists(path)
            ? throw ToolException.Usage($"'{path}' exists, and is left as it is.")
            : ToolException.Guard(ExitCode.Usage, () =>
                new StreamWriter(path, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write })
            );
        await file.WriteAsync(profile.ToJson());
        Terminal.Line($"Wrote {path}. A setting that is null keeps its default.");
        return ExitCode.Success;
    }
}
