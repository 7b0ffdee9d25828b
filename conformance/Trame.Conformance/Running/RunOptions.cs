using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Profiles;
using Trame.Conformance.Scripting;
using Trame.Conformance.Translation;

namespace Trame.Conformance;

/// <summary>How a run goes.</summary>
public sealed record RunOptions
{
    /// <summary>The most that a case may do to a device. The built-in simulators and recordings do not need it.</summary>
    public Effect Allow { get; init; } = Effect.Read;

    /// <summary>How long to wait for an answer's first byte and for each next one, and so how long a silence is.</summary>
    public TimeSpan Timeout { get; init; } = ScriptContext.UsualTimeout;

    /// <summary>Runs only the cases whose id holds one of these patterns, in which <c>*</c> is any text. Without any, all run.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>What the device is, and which cases it is known to fail. Its settings are applied by whoever makes the suites.</summary>
    public DeviceProfile? Profile { get; init; }

    /// <summary>Without one, a case that needs a person is inconclusive.</summary>
    public IOperator? Operator { get; init; }

    /// <summary>Hears of each case as it ends.</summary>
    public Action<CaseResult>? OnResult { get; init; }

    /// <summary>Where a run against a device keeps a journal of old values, for a kill or a power cut. By default, nowhere.</summary>
    public string? JournalFolder { get; init; }

    /// <summary>Hears the journal's path when it is made, before the first change.</summary>
    public Action<string>? OnJournal { get; init; }

    /// <summary>The language in which an operator is asked.</summary>
    internal Translator Translator { get; init; } = Translator.English;

    internal bool Selects(ConformanceCase candidate) =>
        Only.Count == 0 || Only.Any(pattern => IdPattern.MatchesPart(candidate.Id, pattern));
}
