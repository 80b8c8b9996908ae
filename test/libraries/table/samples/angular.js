import '@angular/compiler';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { WEIGHTS } from '../variants.mjs';

TestBed.resetTestEnvironment();
TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

export const raw = /-c\d+|root\d|ng-version/;

export function mount(variant) {
  TestBed.resetTestingModule();
  const Note = Component({
    selector: `app-${variant}`,
    template: '<b>Hi</b>',
    styles: `:host { font-weight: ${WEIGHTS[variant]}; } b { animation: fade 1s; } @keyframes fade { to { opacity: 0; } }`,
  })(class {});
  const fixture = TestBed.createComponent(Note);
  fixture.detectChanges();
  return fixture;
}
