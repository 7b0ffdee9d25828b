using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>A message that the device sends unasked, at any time in the case.</summary>
internal sealed record EventPattern(MessagePattern Message) : Pattern
{
    public override Phrase Describe() => Phrases.Event.With(Message.Describe());
}
