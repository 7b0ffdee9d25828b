using System.CommandLine;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Commands;
using Trame.Conformance;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Links;
using Trame.Specs;

namespace Trame.Cli.Commands;

internal sealed class ConformCommand : ToolCommand
{
    private static readonly TimeSpan UsualListening = TimeSpan.FromSeconds(5);

    private readonly Argument<string[]> _specs = new("SPEC")
    {
        Description = $"{SpecHelp}. By default, those of the profile or the recording, or else all four.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _target = EndpointOption("--target", "The device to judge, or replay:FILE for a recording");
    private readonly Option<string> _listen = EndpointOption("--listen", "Where a sender that is to be judged sends");
    private readonly Option<string> _duration = new("--duration")
    {
        Description = "How long to listen. By default, 5s.",
        HelpName = "TIME",
    };
    private readonly Option<string[]> _set = SetOption();
    private readonly Option<string> _profile = new("--profile")
    {
        Description = "The device's profile, as 'trame profile' starts it.",
        HelpName = "FILE",
    };
    private readonly Option<string> _allow = new Option<string>("--allow")
    {
        Description = "Lets cases make changes that can be put back, or any change. By default only reads run.",
    }.AcceptOnlyFromAmong("writes", "all");
    private readonly Option<string[]> _only = new("--only")
    {
        Description = "Runs only the cases whose id holds this, in which * is any text.",
        HelpName = "PATTERN",
    };
    private readonly Option<string> _timeout = TimeoutOption();
    private readonly Option<string[]> _reports = new("--report")
    {
        Description = "Writes a report: .html, .xml (JUnit) or .json.",
        HelpName = "FILE",
    };
    private readonly Option<string> _record = new("--record")
    {
        Description = "Saves the dialogue, for --target replay:FILE.",
        HelpName = "FILE",
    };
    private readonly Option<string> _journal = new("--journal")
    {
        Description = "Where old values are kept until they are put back. By default, the current folder.",
        HelpName = "FOLDER",
    };

    private readonly Option<bool> _tolerate = new("--tolerate-known-failures")
    {
        Description = "Leaves the profile's known failures out of the exit code.",
    };
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Prints a line for every case." };

    public ConformCommand()
        : base("conform", "Judges a device, a sender or a recording. Without one, judges the codecs and the built-in simulators.") =>
        AddAll(
            _specs,
            _target,
            _listen,
            _duration,
            _set,
            _profile,
            _allow,
            _only,
            _timeout,
            _reports,
            _record,
            _journal,
            _tolerate,
            _verbose
        );

    public override bool WindsUp => true;

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        (Endpoint? target, Endpoint? listen) = (EndpointOf(parsed, _target, allowsReplay: true), EndpointOf(parsed, _listen));
        CheckCombination(parsed, target, listen);
        DeviceProfile? profile = parsed.GetValue(_profile) is { } path
            ? ToolException.Guard(ExitCode.Usage, () => DeviceProfile.Load(path))
            : null;
        DialogueRecording? recording =
            target?.Kind == EndpointKind.Replay
                ? ToolException.Guard(File.Exists(target.Path) ? ExitCode.Failure : ExitCode.NotJudged, () =>
                    DialogueRecording.Load(target.Path)
                )
                : null;
        List<ConformanceSuite> suites = SuiteSettings.Apply(
            [.. SpecsOf(parsed, profile, recording, needsOne: (target ?? listen) is not null).Select(SpecLoader.Load)],
            parsed.GetValue(_set),
            profile,
            recording
        );
        var files = new ReportFiles(
            parsed.GetValue(_reports) ?? [],
            parsed.GetValue(_record),
            inputs: [parsed.GetValue(_profile), recording is null ? null : target?.Path, .. parsed.GetValue(_specs) ?? []]
        );
        var printer = new RunPrinter(parsed.GetValue(_verbose));
        var options = new RunOptions
        {
            Allow = parsed.GetValue(_allow) switch
            {
                "all" => Effect.Destructive,
                "writes" => Effect.Write,
                _ => Effect.Read,
            },
            Timeout = DurationOf(parsed, _timeout) ?? new RunOptions().Timeout,
            Only = parsed.GetValue(_only) ?? [],
            Profile = profile,
            Operator = Console.IsInputRedirected ? null : new ConsoleOperator(printer),
            OnResult = printer.Print,
            JournalFolder = target is null || recording is not null ? null : parsed.GetValue(_journal) ?? JournalFolder.Choose(),
            OnJournal = printer.PrintJournal,
        };

        using CancellationTokenRegistration onInterrupt = cancellationToken.Register(() =>
            Terminal.Complain("Interrupted: restoring what was changed. Press Ctrl-C again to quit at once.")
        );
        Report report = listen is not null
            ? await ListenAsync(suites, listen, DurationOf(parsed, _duration) ?? UsualListening, options, cancellationToken)
            : await JudgeAsync(suites, target, recording, options, printer, cancellationToken);
        bool isWritten = files.Write(report);
        printer.Summarize(report);
        return (parsed.GetValue(_tolerate) ? report.OutcomeBesidesKnownFailures : report.Outcome) switch
        {
            Outcome.Failed => ExitCode.Failure,
            Outcome.NotJudged => ExitCode.NotJudged,
            _ => isWritten ? ExitCode.Success : ExitCode.Usage,
        };
    }

    private static async Task<Report> ListenAsync(
        List<ConformanceSuite> suites,
        Endpoint endpoint,
        TimeSpan duration,
        RunOptions options,
        CancellationToken cancellationToken
    )
    {
        if (suites is not [{ } suite] || !suite.Protocol.Descriptor.Types.Any(type => type.IsFrame))
        {
            throw ToolException.Usage("--listen takes one SPEC, which has a frame.");
        }

        await using ILinkListener listener = Listen(endpoint);
        Terminal.Line($"listening on {listener.Address} for {Descriptors.FieldText.Format(duration)}");
        return await ConformanceRun.ListenAsync(suite, listener, duration, options, cancellationToken);
    }

    private static async Task<Report> JudgeAsync(
        List<ConformanceSuite> suites,
        Endpoint? endpoint,
        DialogueRecording? recording,
        RunOptions options,
        RunPrinter printer,
        CancellationToken cancellationToken
    )
    {
        RunTarget target =
            recording is not null ? RunTarget.Replay(recording)
            : endpoint is null ? RunTarget.Simulators
            : RunTarget.Unreachable($"{endpoint}", new("It was not tried."));
        printer.Total = suites.Sum(suite => ConformanceRun.Select(suite, target, options).Count);
        if (printer.Total == 0)
        {
            throw options.Only.Count > 0
                ? ToolException.Usage($"No case matches --only {string.Join(", ", options.Only)}. 'trame list SPEC' shows the ids.")
                : new ToolException(
                    ExitCode.NotJudged,
                    "Nothing could be judged: the spec gives no case for this target. Add examples, commands or scenarios to it."
                );
        }

        ILink? link = null;
        try
        {
            if (endpoint is not null && recording is null)
            {
                link = await ConnectAsync(endpoint, cancellationToken);
                target = RunTarget.Device(link, $"{endpoint}");
            }
        }
        catch (Exception cause) when (cause is LinkException or OperationCanceledException)
        {
            target = RunTarget.Unreachable($"{endpoint}", cause as LinkException ?? new("The run was interrupted while connecting."));
        }

        try
        {
            return await ConformanceRun.RunAsync(suites, target, options, cancellationToken);
        }
        catch (FormatException unfit)
        {
            throw ToolException.Usage(unfit.Message);
        }
        finally
        {
            await (link?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
    }

    private void CheckCombination(ParseResult parsed, Endpoint? target, Endpoint? listen)
    {
        string? problem =
            listen is null ? (parsed.GetValue(_duration) is null ? null : "--duration goes with --listen.")
            : target is not null ? "Give --target or --listen, not both."
            : parsed.GetValue(_record) is not null || parsed.GetValue(_only)?.Length > 0
                ? "--record and --only do not go with --listen, which has no dialogue and no cases to choose from."
            : null;
        if (problem is not null)
        {
            throw ToolException.Usage(problem);
        }
    }

    private IEnumerable<string> SpecsOf(ParseResult parsed, DeviceProfile? profile, DialogueRecording? recording, bool needsOne)
    {
        string folder = Path.GetDirectoryName(parsed.GetValue(_profile)) ?? "";
        return parsed.GetValue(_specs) is { Length: > 0 } named ? named.Distinct()
            : profile is { Specs.Count: > 0 } ? profile.Specs.Select(spec => SpecSource.IsPath(spec) ? Path.Combine(folder, spec) : spec)
            : recording is not null && recording.Specs.All(BuiltInProtocols.Names.Contains) ? recording.Specs
            : needsOne ? throw ToolException.Usage($"Say which SPEC the endpoint speaks: {SpecHelp}.")
            : BuiltInProtocols.Names;
    }
}
