namespace Trame.Language.Model;

/// <summary>A value that a descriptor carries. Numbers are in invariant text, and times in ticks.</summary>
internal sealed record Constant(ConstantKind Kind, string Text = "", Seq<Constant> Parts = default);
