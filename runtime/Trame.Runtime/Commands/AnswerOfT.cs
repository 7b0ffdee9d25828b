using System.Diagnostics.CodeAnalysis;

namespace Trame.Commands;

/// <summary>What a device says to a command that may give a value, be refused, or only be acknowledged.</summary>
public readonly record struct Answer<T>
{
    private readonly T? _value;
    private readonly Answer _outcome;

    /// <summary>An answer with a value.</summary>
    public Answer(T value)
    {
        _value = value;
        _outcome = Answer.Done;
        HasValue = true;
    }

    /// <summary>An answer without one.</summary>
    public Answer(Answer outcome) => _outcome = outcome;

    /// <summary>Whether the device refused the command.</summary>
    public bool IsRefused => _outcome == Answer.Refused;

    /// <summary>Whether the device gave a value.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException">The device gave none.</exception>
    public T Value
    {
        get
        {
            if (TryGetValue(out T? value))
            {
                return value;
            }

            string reason = IsRefused ? "The device refused the command." : "The device only acknowledged the command.";
            throw new InvalidOperationException(reason);
        }
    }

    /// <summary>An answer with a value.</summary>
    public static implicit operator Answer<T>(T value) => new(value);

    /// <summary>An answer without a value.</summary>
    public static implicit operator Answer<T>(Answer outcome) => new(outcome);

    /// <summary>Gives the value, if the device gave one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = _value;
        return HasValue;
    }

    /// <inheritdoc/>
    public override string ToString() => HasValue ? $"{_value}" : _outcome.ToString();
}
