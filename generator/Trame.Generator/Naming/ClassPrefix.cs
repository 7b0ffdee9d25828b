using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>What the names of a spec's client, dispatcher and other classes start with.</summary>
internal sealed record ClassPrefix(SpecId Spec, string Prefix);
