using System.CommandLine;
using Trame.Cli.Errors;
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
        string[] specs = parsed.GetRequiredValue(_specs);
        string? path = parsed.GetValue(_output);
        DeviceProfile starter = DeviceProfile.Starter([.. specs.Select(spec => SpecLoader.Load(spec).Descriptor)]);

        // A run looks for a profile's specs from the profile's own folder.
        string folder = string.IsNullOrEmpty(path) ? "." : Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        IEnumerable<string> relative = specs.Select(spec => SpecSource.IsPath(spec) ? Path.GetRelativePath(folder, spec) : spec);
        DeviceProfile profile = starter with { Specs = [.. relative] };
        if (string.IsNullOrEmpty(path))
        {
            await Console.Out.WriteAsync(profile.ToJson());
            return ExitCode.Success;
        }

        if (File.Exists(path))
        {
            throw ToolException.Usage($"'{path}' exists, and is left as it is.");
        }

        var onlyIfNew = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        await using StreamWriter file = ToolException.Guard(ExitCode.Usage, () => new StreamWriter(path, onlyIfNew));
        await file.WriteAsync(profile.ToJson());
        Terminal.Line($"Wrote {path}. A setting that is null keeps its default.");
        return ExitCode.Success;
    }
}
