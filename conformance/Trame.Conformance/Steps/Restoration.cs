using Trame.Conformance.Verdicts;

namespace Trame.Conformance.Steps;

/// <summary>Steps that put something back when a case ends.</summary>
/// <param name="What">What they put back.</param>
/// <param name="OldValues">The variables that they use, each as <c>name = value</c>.</param>
/// <param name="Foreseen">What they will send, as far as it can be known before they run.</param>
/// <param name="RunAsync">The steps.</param>
internal sealed record Restoration(Prose What, IReadOnlyList<string> OldValues, IReadOnlyList<ForeseenStep> Foreseen, Func<Task> RunAsync);
