namespace Trame.Language.Model;

/// <summary>A setting, whose kind is a name of the runtime's FieldKind.</summary>
internal sealed record SettingModel(string Name, string Doc, string Kind, string Default)
{
    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public bool IsSecret { get; init; }

    public EnumRef? Enum { get; init; }

    public TypeRef? Message { get; init; }
}
