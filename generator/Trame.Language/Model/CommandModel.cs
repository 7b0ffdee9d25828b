namespace Trame.Language.Model;

/// <summary>A command. An outcome that it does not have is null, and one that the procedure itself signals has no spellings.</summary>
internal sealed record CommandModel(string Name, string Doc, TypeModel Request, bool IsInline, Effect Effect)
{
    public string? Clause { get; init; }

    public TypeRef? Answer { get; init; }

    public Seq<string>? Done { get; init; }

    public Seq<string>? Refused { get; init; }

    public bool IsLenient { get; init; }

    /// <summary>Whether a device in C# may leave it out.</summary>
    public bool IsExtension { get; init; }

    public TimeSpan? Timeout { get; init; }

    public Seq<SettingValue> Unless { get; init; }

    public RightUse? Right { get; init; }
}
