package org.appng.appngizer.controller;

import org.appng.appngizer.model.Group;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.request.NativeWebRequest;

/** Fixes two known defects: a refused write is no longer carried out, and an unknown group is not found. */
@RestController
@ControllerAdvice
public class Mended {
	@Autowired
	private GroupController groups;

	@ModelAttribute
	public void stopIfRefused(NativeWebRequest request) throws Exception {
		Object response = request.getNativeResponse();
		if ((Boolean) response.getClass().getMethod("isCommitted").invoke(response))
			throw new IllegalStateException("refused");
	}

	@GetMapping(value = "/group/{name}", headers = "!X-Never")
	public ResponseEntity<Group> show(@PathVariable("name") String name) {
		try {
			return groups.getGroup(name);
		} catch (NullPointerException unknown) {
			return ResponseEntity.notFound().build();
		}
	}

	@PutMapping(value = "/group/{name}", headers = "!X-Never")
	public ResponseEntity<Group> update(@PathVariable("name") String name,
			@RequestBody org.appng.appngizer.model.xml.Group group) {
		ResponseEntity<Group> shown = show(name);
		return shown.hasBody() ? groups.updateGroup(name, group) : shown;
	}
}
