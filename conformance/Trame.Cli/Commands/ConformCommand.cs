using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Commands;
using Trame.Conformance;
using Trame.Conformance.Formats;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Conformance.Reports;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Links;
using Trame.Serial;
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
    }.AcceptOnlyFromAmong(Effect.Write.AllowWord(), Effect.Destructive.AllowWord());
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
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Prints every case, and the dialogue of each that fails." };
    private readonly Option<bool> _requireComplete = new("--require-complete")
    {
        Description = "Exits 3 if a case was skipped, inconclusive or left out.",
    };

    private readonly Option<string> _language = new("--lang")
    {
        Description = "The language of the console and the HTML report: en, fr, or that of a NAME.LANG.po beside the spec.",
        HelpName = "LANG",
    };
    private readonly Option<string[]> _translations = new("--translation")
    {
        Description = "A .po file for --lang, besides those that are found.",
        HelpName = "FILE",
    };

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
            _requireComplete,
            _verbose,
            _language,
            _translations
        );

    public override bool WindsUp => true;

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Endpoint? target = EndpointOf(parsed, _target, allowsReplay: true);
        Endpoint? listen = EndpointOf(parsed, _listen);
        CheckCombination(parsed, target, listen);
        DeviceProfile? profile = LoadProfile(parsed.GetValue(_profile));
        string? recordingPath = target?.Kind == EndpointKind.Replay ? target.Path : null;
        DialogueRecording? recording = LoadRecording(recordingPath);
        Endpoint? device = recording is null ? target : null;

        List<string> specs = [.. SpecsOf(parsed, profile, recording, needsOne: target is not null || listen is not null)];
        List<ConformanceSuite> suites = SuiteSettings.Apply([.. specs.Select(SpecLoader.Load)], parsed.GetValue(_set), profile, recording);
        string?[] inputs =
        [
            parsed.GetValue(_profile),
            recordingPath,
            .. parsed.GetValue(_specs) ?? [],
            .. parsed.GetValue(_translations) ?? [],
        ];
        ReportStyle style = StyleOf(parsed, specs, suites);
        var files = new ReportFiles(parsed.GetValue(_reports) ?? [], parsed.GetValue(_record), inputs, style);
        var printer = new RunPrinter(style.IsVerbose, style.Translator);
        RunOptions options = OptionsOf(parsed, profile, printer, style.Translator, needsJournal: device is not null);

        using CancellationTokenRegistration onInterrupt = cancellationToken.Register(() =>
            Terminal.Complain(style.Translator.Of(ConsolePhrases.Interrupted))
        );
        Report report = listen is not null
            ? await ListenAsync(suites, listen, DurationOf(parsed, _duration) ?? UsualListening, options, cancellationToken)
            : await JudgeAsync(suites, device, recording, options, printer, cancellationToken);

        NoteReruns(parsed, report, specs);

        // The files come first, so that a terminal that blocks cannot cost them.
        bool isWritten = files.Write(report);
        printer.ClearProgress();
        new RunSummary(style.Translator).Print(report);
        return ExitCodeOf(parsed, report, isWritten);
    }

    private static DeviceProfile? LoadProfile(string? path) =>
        path is null ? null : ToolException.Guard(ExitCode.Usage, () => DeviceProfile.Load(path));

    private static DialogueRecording? LoadRecording(string? path)
    {
        // A recording that is not there is a target that cannot be reached.
        ExitCode code = File.Exists(path) ? ExitCode.Failure : ExitCode.NotJudged;
        return path is null ? null : ToolException.Guard(code, () => DialogueRecording.Load(path));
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

        await using ILinkListener listener = AnyLink.Listen(endpoint);
        Terminal.Line(options.Translator.Of(ConsolePhrases.Listening.With($"{listener.Address}", duration)));
        return await ConformanceRun.ListenAsync(suite, listener, duration, options, cancellationToken);
    }

    private static async Task<Report> JudgeAsync(
        List<ConformanceSuite> suites,
        Endpoint? device,
        DialogueRecording? recording,
        RunOptions options,
        RunPrinter printer,
        CancellationToken cancellationToken
    )
    {
        if (device is null)
        {
            RunTarget standIn = recording is null ? RunTarget.Simulators : RunTarget.Replay(recording);
            printer.Expect(CasesOf(suites, standIn, options), allowOnDevice: null);
            return await RunSuitesAsync(suites, standIn, options, cancellationToken);
        }

        // The cases are counted before connecting, so that a mistyped --only leaves the device alone.
        string name = $"{device}";
        RunTarget untried = RunTarget.Unreachable(name, new LinkException("It was not tried."));
        printer.Expect(CasesOf(suites, untried, options), options.Allow);
        ILink link;
        try
        {
            link = await AnyLink.ConnectAsync(device, cancellationToken);
        }
        catch (Exception cause) when (cause is LinkException or OperationCanceledException)
        {
            // The run still takes place, so that there is a report.
            LinkException unreachable = cause as LinkException ?? new LinkException("The run was interrupted while connecting.");
            return await RunSuitesAsync(suites, RunTarget.Unreachable(name, unreachable), options, cancellationToken);
        }

        await using (link)
        {
            return await RunSuitesAsync(suites, RunTarget.Device(link, name), options, cancellationToken);
        }
    }

    /// <exception cref="ToolException">There is none.</exception>
    private static List<ConformanceCase> CasesOf(List<ConformanceSuite> suites, RunTarget target, RunOptions options)
    {
        List<ConformanceCase> cases = [.. suites.SelectMany(suite => ConformanceRun.Select(suite, target, options))];
        if (cases.Count > 0)
        {
            return cases;
        }

        if (options.Only.Count > 0)
        {
            string patterns = string.Join(", ", options.Only);
            throw ToolException.Usage($"No case matches --only {patterns}. 'trame list SPEC' shows the ids.");
        }

        const string NoCase = "Nothing could be judged: the spec gives no case for this target. Add examples, commands or scenarios to it.";
        throw new ToolException(ExitCode.NotJudged, NoCase);
    }

    private static async Task<Report> RunSuitesAsync(
        List<ConformanceSuite> suites,
        RunTarget target,
        RunOptions options,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await ConformanceRun.RunAsync(suites, target, options, cancellationToken);
        }
        catch (FormatException unfit)
        {
            throw ToolException.Usage(unfit.Message);
        }
    }

    private ExitCode ExitCodeOf(ParseResult parsed, Report report, bool areFilesWritten) =>
        (parsed.GetValue(_tolerate) ? report.OutcomeBesidesKnownFailures : report.Outcome) switch
        {
            Outcome.Failed => ExitCode.Failure,
            Outcome.NotJudged => ExitCode.NotJudged,
            Outcome.Partial when parsed.GetValue(_requireComplete) => ExitCode.NotJudged,
            _ => areFilesWritten ? ExitCode.Success : ExitCode.Usage,
        };

    private void NoteReruns(ParseResult parsed, Report report, List<string> specs)
    {
        Option<string>[] bearing = [_profile, _target, _listen, _duration, _allow, _timeout];
        List<string> given =
        [
            .. bearing.SelectMany(option => parsed.GetValue(option) is { } value ? [option.Name, value] : Array.Empty<string>()),
        ];
        var reruns = new Reruns(given, parsed.GetValue(_set) ?? []);
        foreach ((SuiteResults suite, string spec) in report.Run.Suites.Zip(specs))
        {
            reruns.Note(suite, spec);
        }
    }

    private ReportStyle StyleOf(ParseResult parsed, IEnumerable<string> specs, List<ConformanceSuite> suites)
    {
        string language = parsed.GetValue(_language) ?? Translator.English.Language;
        IEnumerable<Protocol> protocols = suites.Select(suite => suite.Protocol);
        return new ReportStyle
        {
            Translator = Translations.Load(language, specs, protocols, parsed.GetValue(_translations) ?? []),
            IsVerbose = parsed.GetValue(_verbose),
            ToleratesKnownFailures = parsed.GetValue(_tolerate),
        };
    }

    private RunOptions OptionsOf(ParseResult parsed, DeviceProfile? profile, RunPrinter printer, Translator words, bool needsJournal) =>
        new()
        {
            Allow = Keywords.ParseAllowWord(parsed.GetValue(_allow)) ?? Effect.Read,
            Timeout = DurationOf(parsed, _timeout) ?? new RunOptions().Timeout,
            Only = parsed.GetValue(_only) ?? [],
            Profile = profile,
            Translator = words,
            Operator = Console.IsInputRedirected ? null : new ConsoleOperator(printer, words),
            OnResult = printer.Print,
            JournalFolder = needsJournal ? parsed.GetValue(_journal) ?? JournalFolder.Choose() : null,
            OnJournal = printer.PrintJournal,
        };

    private void CheckCombination(ParseResult parsed, Endpoint? target, Endpoint? listen)
    {
        if (listen is null && parsed.GetValue(_duration) is not null)
        {
            throw ToolException.Usage("--duration goes with --listen.");
        }

        if (listen is not null && target is not null)
        {
            throw ToolException.Usage("Give --target or --listen, not both.");
        }

        bool isAboutCases = parsed.GetValue(_record) is not null || parsed.GetValue(_only)?.Length > 0;
        if (listen is not null && isAboutCases)
        {
            throw ToolException.Usage("--record and --only do not go with --listen, which has no dialogue and no cases to choose from.");
        }
    }

    private IEnumerable<string> SpecsOf(ParseResult parsed, DeviceProfile? profile, DialogueRecording? recording, bool needsOne)
    {
        if (parsed.GetValue(_specs) is { Length: > 0 } named)
        {
            return named.Distinct();
        }

        if (profile is { Specs.Count: > 0 })
        {
            // A profile travels with its specs, so their paths start from its own folder.
            string folder = Path.GetDirectoryName(parsed.GetValue(_profile)) ?? "";
            return profile.Specs.Select(spec => SpecSource.IsPath(spec) ? Path.Combine(folder, spec) : spec);
        }

        // A recording has the names of its specs, and not their paths.
        if (recording is not null && recording.Specs.All(BuiltInProtocols.Names.Contains))
        {
            return recording.Specs;
        }

        return needsOne ? throw ToolException.Usage($"Say which SPEC the endpoint speaks: {SpecHelp}.") : BuiltInProtocols.Names;
    }
}
