using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Cli.Commands;

/// <summary>A command of the tool, with the arguments and options that several share.</summary>
internal abstract class ToolCommand : Command
{
    protected const string SpecHelp = "generique, comidx, nfp99302, lcr, the path of a .trame file, or that of a .dll that has a protocol";

    protected ToolCommand(string name, string description)
        : base(name, description) => SetAction(async (parsed, cancellationToken) => (int)await RunAsync(parsed, cancellationToken));

    /// <summary>Whether it has something to finish when it is interrupted.</summary>
    public virtual bool WindsUp => false;

    protected static Argument<string> SpecArgument() => new("SPEC") { Description = SpecHelp };

    protected static Option<string[]> SetOption() =>
        new("--set") { Description = "Gives a setting its value. 'trame list SPEC' shows the settings.", HelpName = "KEY=VALUE" };

    protected static Option<string> TimeoutOption() =>
        new("--timeout")
        {
            Description = "How long to wait for an answer's first byte and for each next one, as in 500ms.",
            HelpName = "TIME",
        };

    protected static Option<string> EndpointOption(string name, string purpose, bool isRequired = false) =>
        new(name)
        {
            Description = $"{purpose}: tcp://HOST:PORT, udp://HOST:PORT, rfc2217://HOST:PORT or serial:PORT?baud=9600&format=7E1.",
            HelpName = "ENDPOINT",
            Required = isRequired,
        };

    protected static TimeSpan? DurationOf(ParseResult parsed, Option<string> option)
    {
        try
        {
            TimeSpan? duration = parsed.GetValue(option) is { } text ? FieldText.ParseDuration(text) : null;
            return duration < TimeSpan.FromMilliseconds(1) ? throw new FormatException("expected at least 1ms") : duration;
        }
        catch (FormatException error)
        {
            throw ToolException.Usage($"{option.Name}: {error.Message}.");
        }
    }

    protected static Endpoint? EndpointOf(ParseResult parsed, Option<string> option, bool allowsReplay = false)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        Endpoint endpoint = ToolException.Guard(ExitCode.Usage, () => Endpoint.Parse(text));
        if (endpoint.Kind == EndpointKind.Replay && !allowsReplay)
        {
            throw ToolException.Usage("A recording can only be the --target of 'trame conform'.");
        }

        return endpoint;
    }

    protected abstract Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken);

    protected void AddAll(params Symbol[] symbols)
    {
        symbols.OfType<Argument>().ToList().ForEach(Arguments.Add);
        symbols.OfType<Option>().ToList().ForEach(Options.Add);
    }
}
