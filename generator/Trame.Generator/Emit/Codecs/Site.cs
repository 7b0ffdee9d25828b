using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>What a failure is blamed on: a field, or an item such as a checksum.</summary>
internal sealed record Site(string Name, string Property, string? Clause = null)
{
    public static Site Of(Field field) => new(field.Name, field.Property, field.Clause);
}
