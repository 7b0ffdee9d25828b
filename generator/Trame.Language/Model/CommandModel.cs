namespace Trame.Language.Model;

/// <summary>A command. An outcome that it does not have is null, and one that the procedure itself signals has no spellings.</summary>
internal sealed record CommandModel(string Name, string Doc, TypeModel Request, bool IsInline, Effect Effect)
{
    public string? Clause { get; init; }

    public Seq<AnswerModel> Answers { get; init; }

    /// <summary>The first type that it returns and that is no refusal.</summary>
    public TypeRef? Answer => Answers.FirstOrDefault(answer => !answer.IsRefusal)?.Type;

    /// <summary>Whether only its bytes tell which type a reply is.</summary>
    public bool HasChoiceOfAnswers => Answers.Count > 1 || Answers.Any(answer => answer.IsRefusal);

    /// <summary>The command or the routine that must come before it.</summary>
    public string? After { get; init; }

    /// <summary>The command that ends what it opens.</summary>
    public string? Until { get; init; }

    public TypeRef? Streams { get; init; }

    public Seq<string>? Done { get; init; }

    public Seq<string>? Refused { get; init; }

    public bool IsLenient { get; init; }

    /// <summary>Whether a device in C# may leave it out.</summary>
    public bool IsExtension { get; init; }

    public TimeSpan? Timeout { get; init; }

    public Seq<SettingValue> Unless { get; init; }

    public RightUse? Right { get; init; }
}
