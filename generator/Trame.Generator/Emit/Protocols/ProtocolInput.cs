using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>What the protocol file is emitted from: a model without its cases, since those hold line numbers.</summary>
internal sealed record ProtocolInput(ProtocolModel Protocol, CasesState Cases);
