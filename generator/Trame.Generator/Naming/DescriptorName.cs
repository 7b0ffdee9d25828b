namespace Trame.Generator.Naming;

/// <summary>A field of a spec's descriptors class. Its last word says what it describes, which keeps the kinds apart.</summary>
internal sealed record DescriptorName(SpecNames Spec, string Field)
{
    public TypeName Class => Spec.TypeNamed(Spec.Descriptors);

    public static DescriptorName OfCommand(SpecNames spec, string command) => new(spec, PublicNames.Command(command) + "Command");

    public static DescriptorName OfRight(SpecNames spec, string right) => new(spec, PublicNames.Member(right) + "Right");

    public override string ToString() => $"{Class}.{Field}";
}
