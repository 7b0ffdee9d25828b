namespace Trame.Language.Model;

/// <summary>What a user can set. Its default is text, as the user would type it.</summary>
internal sealed record SettingModel(string Name, string Doc, SettingKind Kind, string Default)
{
    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public bool IsSecret { get; init; }

    public bool IsForSimulator { get; init; }

    public EnumRef? Enum { get; init; }

    public TypeRef? Message { get; init; }

    /// <summary>For a state that is a list: how many values it has.</summary>
    public int? Count { get; init; }

    /// <summary>Whether a number is whole. Only a state's need not be.</summary>
    public bool IsWhole { get; init; }
}
