namespace Trame.Language.Model;

/// <summary>A command. An outcome that it does not have is null, and one that the procedure itself signals has no spellings.</summary>
internal sealed record CommandModel(string Name, string Identifier, string Doc, TypeModel Request, bool IsInline, string Effect)
{
    public string? Clause { get; init; }

    public TypeRef? Answer { get; init; }

    public Seq<string>? Done { get; init; }

    public Seq<string>? Refused { get; init; }

    public bool IsLenient { get; init; }

    public Constant? Timeout { get; init; }

    public Seq<(string Setting, string Member)> Unless { get; init; }

    public RightUse? Right { get; init; }
}
