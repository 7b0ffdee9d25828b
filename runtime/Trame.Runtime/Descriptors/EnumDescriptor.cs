using System.Globalization;

namespace Trame.Descriptors;

/// <summary>An enum of a spec.</summary>
public sealed class EnumDescriptor(string name, bool isOpen, IReadOnlyList<EnumMember> members)
{
    /// <summary>Its name in the spec.</summary>
    public string Name { get; } = name;

    /// <summary>Whether numbers that no member has are allowed too.</summary>
    public bool IsOpen { get; } = isOpen;

    /// <summary>Its members, in the spec's order.</summary>
    public IReadOnlyList<EnumMember> Members { get; } = members;

    /// <summary>The member with a value, or one named by that number.</summary>
    public EnumMember Of(long value)
    {
        foreach (EnumMember member in Members)
        {
            if (member.Value == value)
            {
                return member;
            }
        }

        return new EnumMember(value.ToString(CultureInfo.InvariantCulture), value);
    }
}
