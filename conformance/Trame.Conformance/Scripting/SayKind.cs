using Trame.Descriptors;

namespace Trame.Conformance.Scripting;

/// <summary>What a <see cref="ScriptKind.Say"/> step does with its text. Its node has the name in lower case.</summary>
internal enum SayKind
{
    Note,
    Changed,
    Fail,
    Skip,
    Inconclusive,
}
