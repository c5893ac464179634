defmodule Ecto.Changeset do
  defstruct valid?: varies(),
            data: nil,
            params: nil,
            changes: varies(),
            errors: varies(),
            validations: varies(),
            required: varies(),
            prepare: varies(),
            constraints: varies(),
            filters: varies(),
            action: nil,
            types: varies(),
            empty_values: varies(),
            repo: nil,
            repo_opts: varies()

  $ type t() = %Ecto.Changeset{..., valid?: boolean(), changes: dynamic(map()), errors: list(dynamic())}
  $ type t(a) = t()

  $ term() -> t()
  def change(data)

  $ term(), term() -> t()
  def change(data, changes)

  $ term(), term(), term() -> t()
  def cast(data, params, permitted)

  $ term(), term(), term(), term() -> t()
  def cast(data, params, permitted, options)

  $ term(), term() -> t()
  def cast_assoc(changeset, field)

  $ term(), term(), term() -> t()
  def cast_assoc(changeset, field, options)

  $ term(), term() -> t()
  def cast_embed(changeset, field)

  $ term(), term(), term() -> t()
  def cast_embed(changeset, field, options)

  $ term(), term() -> t()
  def validate_required(changeset, fields)

  $ term(), term(), term() -> t()
  def validate_required(changeset, fields, options)

  $ term(), term() -> t()
  def validate_confirmation(changeset, field)

  $ term(), term(), term() -> t()
  def validate_confirmation(changeset, field, options)

  $ term(), term() -> t()
  def validate_acceptance(changeset, field)

  $ term(), term(), term() -> t()
  def validate_acceptance(changeset, field, options)

  $ term(), term() -> t()
  def check_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def check_constraint(changeset, field, options)

  $ term(), term() -> t()
  def unique_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def unique_constraint(changeset, field, options)

  $ term(), term() -> t()
  def foreign_key_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def foreign_key_constraint(changeset, field, options)

  $ term(), term() -> t()
  def assoc_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def assoc_constraint(changeset, field, options)

  $ term(), term() -> t()
  def no_assoc_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def no_assoc_constraint(changeset, field, options)

  $ term(), term() -> t()
  def exclusion_constraint(changeset, field)

  $ term(), term(), term() -> t()
  def exclusion_constraint(changeset, field, options)

  $ term(), term(), term() -> t()
  def put_assoc(changeset, field, value)

  $ term(), term(), term(), term() -> t()
  def put_assoc(changeset, field, value, options)

  $ term(), term(), term() -> t()
  def put_embed(changeset, field, value)

  $ term(), term(), term(), term() -> t()
  def put_embed(changeset, field, value, options)

  $ term(), term(), term() -> t()
  def validate_format(changeset, field, format)

  $ term(), term(), term(), term() -> t()
  def validate_format(changeset, field, format, options)

  $ term(), term(), term() -> t()
  def validate_inclusion(changeset, field, allowed)

  $ term(), term(), term(), term() -> t()
  def validate_inclusion(changeset, field, allowed, options)

  $ term(), term(), term() -> t()
  def validate_subset(changeset, field, allowed)

  $ term(), term(), term(), term() -> t()
  def validate_subset(changeset, field, allowed, options)

  $ term(), term(), term() -> t()
  def validate_exclusion(changeset, field, reserved)

  $ term(), term(), term(), term() -> t()
  def validate_exclusion(changeset, field, reserved, options)

  $ term(), term(), term() -> t()
  def put_change(changeset, field, value)

  $ term(), term(), term() -> t()
  def force_change(changeset, field, value)

  $ term(), term(), function() -> t()
  def update_change(changeset, field, fun)

  $ term(), term() -> t()
  def delete_change(changeset, field)

  $ term(), term() -> t()
  def merge(changeset, other)

  $ term(), term(), term() -> t()
  def add_error(changeset, field, message)

  $ term(), term(), term(), term() -> t()
  def add_error(changeset, field, message, keys)

  $ term(), term(), term() -> t()
  def validate_change(changeset, field, validator)

  $ term(), term(), term(), term() -> t()
  def validate_change(changeset, field, metadata, validator)

  $ term(), term(), term() -> t()
  def validate_length(changeset, field, options)

  $ term(), term(), term() -> t()
  def validate_number(changeset, field, options)

  $ term(), term(), term() -> t()
  def unsafe_validate_unique(changeset, fields, repo)

  $ term(), term(), term(), term() -> t()
  def unsafe_validate_unique(changeset, fields, repo, options)

  $ term(), term() -> t()
  def optimistic_lock(changeset, field)

  $ term(), term(), term() -> t()
  def optimistic_lock(changeset, field, incrementer)

  $ term(), function() -> t()
  def prepare_changes(changeset, fun)

  def get_field(changeset, field)
  def get_field(changeset, field, default)
  def get_change(changeset, field)
  def get_change(changeset, field, default)
  def get_assoc(changeset, field)
  def get_assoc(changeset, field, options)
  def get_embed(changeset, field)
  def get_embed(changeset, field, options)
  def changed?(changeset, field)
  def changed?(changeset, field, options)
  def fetch_field(changeset, field)
  def fetch_field!(changeset, field)
  def fetch_change(changeset, field)
  def fetch_change!(changeset, field)
  def field_missing?(changeset, field)
  def apply_changes(changeset)
  def validations(changeset)
  def constraints(changeset)

  $ term(), term() -> {:ok, dynamic()} or {:error, t()}
  def apply_action(changeset, action)

  def apply_action!(changeset, action)

  $ term(), function() -> dynamic(map())
  def traverse_errors(changeset, fun)

  $ term(), function() -> dynamic(map())
  def traverse_validations(changeset, fun)
end
